def P(n,m) = tell((n > 0 and m > 0) -> y = 6 div n)
run P(0,1)

// $ run --format text
// prints: Unit 1: 0 > 0 and 1 > 0 -> y = 6 div 0
