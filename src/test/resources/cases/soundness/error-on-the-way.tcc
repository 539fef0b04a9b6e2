// The run that violates the assertion looks at the assignment before the store is inconsistent.
const T = [1, 0]
cell k = 1
run tell(y = 0) || (sum v: ask(m(v), skip)) || tell(false) || (k := T[y + 2])
assert not bad

// $ check --format text
// exit: 2
// says: a run meets this error in unit 1
