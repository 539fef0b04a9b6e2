// Each tell makes a fresh variable, so the two copies are not one.
run next tell(p([_])) || next tell(p([_]))
 || next (par a: ask(p([a]), tell(one) + tell(two)))
assert not (one and two)

// $ check --all
// exit: 1
// verdict: violated
// $ find 'one and two' --all
// found: 2
// $ check --all --search plain
// exit: 1
// verdict: violated
