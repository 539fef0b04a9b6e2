// A limit gives unknown, never holds.
cell n = 0
run ! ((n := 2 * n) + (n := 2 * n + 1))
assert n >= 0

// $ check --units 30 --max-states 1000
// exit: 3
// verdict: unknown
// says: --max-states
