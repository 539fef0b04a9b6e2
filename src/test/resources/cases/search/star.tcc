// A star is tried at every delay.
run * tell(a) || next^3 tell(b)
assert not (a and b)

// $ check --units 3
// verdict: holds
// $ check --units 9
// exit: 1
// violation: 4 ; 3
