// The index takes the variable t, and size needs a list that is known, whatever the store says of t.
calculus tccp
run (local t) tell(l = [1 | t], t = [2]) || next^2 sum rest: ask(l = [_ | rest], tell(n = size(rest)))
assert true

// $ run --units 5
// exit: 2
// says: size needs
// $ check --all
// exit: 2
// says: size needs
// $ check --all --search plain
// exit: 2
// says: size needs
