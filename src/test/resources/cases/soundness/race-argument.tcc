// A match may take x before the store fixes it. A plain run violates this.
def Head(l) = sum h, t: ask(l = [h | t], next tell(out(h)))
run Head([x]) || tell(x = 1)
assert initially next out(1)

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
