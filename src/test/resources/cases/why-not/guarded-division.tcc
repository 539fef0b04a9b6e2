def P(n) = sum v in 0..5000: ask(n > 0 and 6 div n = v, tell(b))
run P(0)

// $ why-not b
// reason: blocked ; 1
