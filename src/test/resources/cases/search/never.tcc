// A star is also tried past the bound.
run * tell(a) || next^2 tell(deadline)
assert deadline -> once a

// $ check --units 3
// exit: 1
// violation: 3 ; 3
// says: why not a
