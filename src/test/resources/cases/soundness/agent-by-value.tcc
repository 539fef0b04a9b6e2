// The waiting match reads the agent 0 from m(x), and so must the account of what it waits for.
const A = {0, 1}
input 1: m(x) and x = 0
run (sum v: ask(m(v) and [y = 1]_v, skip)) || tell([a]_1)
invariant not resting

// $ check
// exit: 1
// verdict: violated
