// The token is still there to be matched after the store has become inconsistent.
calculus tccp
run tell(m(0), x = 0, x = 1) || next^2 sum v: ask(m(v), tell(y = 6 div v))
assert true

// $ check --units 5
// exit: 2
// says: division by zero
// $ check --units 5 --search plain
// exit: 2
// says: division by zero
