// The stream has its elements only through implications.
calculus tccp
run tell(x > 5, x > 0 -> s = [2 | r]) || next^2 tell(r = [3 | q] or r = [4 | q])
assert initially (last(s) = 2 and next^2 last(s) > 2)

// $ check --all
// verdict: holds
// $ find 'last(s) = 2' --all
// found: 1
// $ find 'last(s) = 3' --all
// exit: 1
