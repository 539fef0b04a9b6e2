// The token fixes x through the axiom, so the match may take x or its value.
axiom go -> x = 1
run tell(go) || tell(m(x)) || sum v: ask(m(v), next tell(out(v)))
assert initially next out(1)

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
