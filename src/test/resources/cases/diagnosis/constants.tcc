// Neither Limit nor Base, which it is made of, is edited: the assertion uses them.
const Base = 2
const Limit = Base + 1
const Step = 2
cell n = 0
run ! ask(n < Limit, n := n + Step)
assert n <= Limit and (prev^3 true -> n = Limit)

// $ diagnose --units 6
// exit: 1
// suspect: 4
// fix: const Step = 1
// $ diagnose --units 6 --set Step=1
// verdict: holds
// $ diagnose --units 2 --missing 'n = 1'
// exit: 1
// fix: const Step = 1
