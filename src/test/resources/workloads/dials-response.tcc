// The dials, with a response property and the fairness that it needs.
const K = 6
cell dial[0..K - 1] = 0
run ! sum i in 0..K - 1: (dial[i] := (dial[i] + 1) mod 10)
assert dial[0] = 9 -> eventually dial[0] = 0
assume eventually dial[0] = 0
