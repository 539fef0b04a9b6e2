// A counterexample in which nothing is marked is drawn whole.
run tell(a) + tell(b)
assert a

// $ check --format paper
// exit: 1
// prints: {1 / 1 > [tell(a) + tell(b) ; true] --> [tell(b) ; true] --> [skip ; b]}
