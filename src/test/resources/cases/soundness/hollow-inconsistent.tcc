var x in 0..3
cell x = 0
run ! (x := x + 1)
assert x <= 3

// $ check --all --format text
// prints: holds: no run of any length violates an assertion (4 states), but that is hollow: a run has an inconsistent store in unit 5
