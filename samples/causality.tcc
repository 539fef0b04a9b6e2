// A chain of asks, in which a leads to c, and c
// to d.
// Source: Falaschi et al., Slicing Concurrent
// Constraint Programs, second example.
// Try: run to unit 1, tick d, and switch
// Causality off and on.

run ask(a, tell(c))
 || ask(c, tell(d) || tell(b))
 || tell(a)
 || ask(e, skip)

// Our addition: e comes after its ask has gone.
input 2: e
