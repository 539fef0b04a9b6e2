// An inconsistent store entails the assertion, so 'holds' alone would mislead.
var x in 0..3
cell x = 0
run ! (x := x + 1)
assert x <= 3

// $ check --units 8
// verdict: holds
// says: a run has an inconsistent store in unit 5
// says: assert consistent(true)
