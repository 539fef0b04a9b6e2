// If the match takes x, the index is not known: an error on some run.
run tell(m(x)) || (sum v: ask(m(v), tell(s[v] = 2))) || tell(x = 1)
assert true

// $ check --all
// exit: 2
// $ check --all --search plain
// exit: 2
