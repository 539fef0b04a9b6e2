run ask(a, tell(b)) || ask(b, tell(c)) || ask(c, tell(a))

// $ why-not a --format text
// prints: Why not a in unit 1?
// prints: blocked, line 1: the ask on line 1 waited in unit 1 for c
// prints: Why not c in unit 1?
// prints: blocked, line 1: the ask on line 1 waited in unit 1 for b
// prints: Why not b in unit 1?
// prints: blocked, line 1: the ask on line 1 waited in unit 1 for a
// prints: Why not a in unit 1?
// prints: a cycle: a waits for c, which waits for b, which waits for a
