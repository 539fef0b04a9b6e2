// The limit counts the states that the verdict reports, however often each is reached.
cell n = 0
run ! sum i in 0..9: (n := i)
assert n < 10

// $ check --units 5 --max-states 10 --format text
// prints: holds: no run of any length violates an assertion (10 states)
// $ check --units 5 --max-states 9 --format text
// exit: 3
// prints: unknown: the search could not finish unit 1 (9 states)
// says: more states than the limit of 9
