// The token that would make the guard an error is told only once that choice is gone.
run tell(m(1)) || sum v: ask(m(v) and 6 div v > 0, tell(m(0)))
assert true

// $ check --all
// verdict: holds
