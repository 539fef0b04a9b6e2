// The match can be taken before the space becomes inconsistent.
const A = {ann}
run tell([x = 1]_ann) || (sum v: ask([x = v]_ann, tell(got))) || tell([x = 2]_ann)
assert not got

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
