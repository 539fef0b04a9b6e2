run ! ask(a, next tell(a))

// $ why-not a --units 29 --format text
// prints: Why not a in unit 29?
// prints: blocked, line 1: the ask on line 1 waited in unit 28 for a
// prints: it was missing in units 2–28 too, for the same reasons
// prints: Why not a in unit 1?
