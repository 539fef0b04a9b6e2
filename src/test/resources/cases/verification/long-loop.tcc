// Every state is reached at once, but the loop that violates is longer than the bound.
cell n = 0
run ! sum i in 0..3: (n := i)
assert exists i in 0..3: eventually always not n = i

// $ check --units 3
// complete: false
// says: a longer run, of 4 units, violates line 4
// $ check --units 4
// exit: 1
// violation: 4 ; 4
// loop: true
