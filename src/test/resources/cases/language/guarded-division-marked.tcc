def P(n) = tell((n > 0 and y = 6 div n) or a)
assert not a
run P(0)

// $ slice
// kept: 2
