// The first match only passes its term on, but the second takes that into the next unit.
run tell(x = 1) || tell(m(x)) || (sum v: ask(m(v), tell(q(v)))) || sum w: ask(q(w), next tell(out(w)))
assert initially next out(1)

// $ check --all
// exit: 1
