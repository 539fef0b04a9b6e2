let Small(n) = n < 2
def Keep(xs) = sum h, t: ask(xs = [h | t] and Small(h), tell(kept(h)) || Keep(t))
run Keep([0, 1, 2, 3])
assert kept(2) and not kept(3)

// $ diagnose --units 1
// exit: 1
// suspect: 1
// $ why-not kept(2)
// reason: blocked ; 2
