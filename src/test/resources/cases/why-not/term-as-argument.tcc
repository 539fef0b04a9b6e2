def P(e) = tell(e > 0)
run P(a + 1)

// $ why-not 'a > 5'
// reason: too-weak ; 1
