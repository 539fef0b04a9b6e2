// Each copy leaves a variable of its own in the store, which lasts.
calculus tccp
run next tell(exists e. q(e)) || next tell(exists e. q(e)) || next^3 tell(bad)
assert not bad

// $ check --all
// exit: 1
// verdict: violated
