def Share(n) = tell(part = 6 div n)
run next^2 (Share(3) + Share(0))
assert not part = 7

// $ check --units 5
// exit: 2
// says: division by zero
// says: a run meets this error in unit 3
