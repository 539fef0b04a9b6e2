// A process that is due past the bound must not hide the violation.
calculus tccp
run tell(x = 1) || next^9 tell(x <= 1) || next^2 tell(bad)
assert not bad

// $ check --units 4
// exit: 1
// violation: 3 ; 4
// $ check --units 4 --search plain
// exit: 1
// violation: 3 ; 4
