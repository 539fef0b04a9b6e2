// A variable keeps the first term that it is told, so h may be x or [1].
run tell(l = [[1]]) || tell(l = [x]) || sum h: ask(l = [h], next tell(out(h)))
assert initially next out([1])

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
