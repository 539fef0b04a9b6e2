// A guard that its numbers make false raises no further question, and a negation is not doubled.
def Step(n) = ask(n = 2 and go, tell(done))
run Step(1) || ask(not late, tell(done)) || next tell(go and not late)

// $ why-not done --format text
// prints: Why not done in unit 1?
// prints: blocked, line 2: the ask on line 2 could not step in unit 1: its guard 1 = 2 and go is false with these values
// prints: blocked, line 3: the ask on line 3 waited in unit 1 for not late
// prints: Why is 'not late' not entailed in unit 1?
