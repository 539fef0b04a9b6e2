// The index is 1 or the variable x, by whether the tell of x comes before the match.
run tell(x = 1) || tell(p(x)) || (par v: ask(p(v), next tell(q(v))))
assert prev true -> q(1)

// $ run --units 2
// store 2: q(1)
// $ check --units 2
// exit: 1
// violation: 2 ; 3
