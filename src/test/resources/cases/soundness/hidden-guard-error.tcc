// An inconsistent store tests no guard, but on another schedule the choice is looked at first.
def Pick(n) = ask(6 div n = 3, skip) + skip
run tell(false) || Pick(0)
assert true

// $ check --all
// exit: 2
// says: division by zero
// $ check --all --search plain
// exit: 2
// says: division by zero
