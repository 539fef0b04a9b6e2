// A relation that was told waits for nothing. Each further question stands under the reason that raised it.
run tell(x = y) || ask(k, tell(y = 3)) || ask(m, tell(g)) || ask(x = 3, tell(g))

// $ why-not g --format text
// prints: Why not g in unit 1?
// prints: blocked, line 2: the ask on line 2 waited in unit 1 for m
// prints: Why not m in unit 1?
// lacks: a cycle
