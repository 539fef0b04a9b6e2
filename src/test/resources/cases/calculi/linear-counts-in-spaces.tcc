// Each count of a symptom is that of its own space.
linear t
run tell(t and [t and t]_1)
assert entails([count(t) = 1]_1 and count(t) = 1)

// $ check
// exit: 1
// says: count(t) in the space of 1 is 2, count(t) is 1
