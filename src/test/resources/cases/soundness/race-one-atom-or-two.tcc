// q(x) and q(1) are two atoms, so the abstraction chooses twice; q(1) told twice is one.
run tell(x = 1, q(1)) || tell(m(y)) || tell(y = 1) || (sum v: ask(m(v), tell(q(v))))
 || par w: ask(q(w), tell(one) + tell(two))
assert not (one and two)

// $ check --all
// exit: 1
