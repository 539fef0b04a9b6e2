// The same race matters within one unit, where the value does not reach the space.
const A = {ann}
run tell(m(x)) || (sum v: ask(m(v), tell([q(v)]_ann))) || tell(x = 1)
assert initially [q(1)]_ann

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
