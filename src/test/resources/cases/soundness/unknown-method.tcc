run skip
assert true

// $ check --search plian
// exit: 2
// says: did you mean plain?
// $ check --search plain --runs 3
// exit: 2
// says: cannot go with --search plain
