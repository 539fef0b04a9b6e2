def Share(n) = tell(part = 6 div n)
def Guests = sum n in 0..2: Share(n)
run Guests
assert part >= 3

// $ diagnose
// exit: 1
// verdict: failed
// fix: def Guests = sum n in 1..2: Share(n)
