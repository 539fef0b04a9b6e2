// What an assumption leaves out is no violation, and no error either.
var x in 0..2
input any x, a, b
cell q = 0
assume not x = 0
assume not (a and b)
run ! sum v in 0..2: ask(x = v, q := 4 div v)
invariant not (a and b)

// $ check --all
// complete: true
// $ check --runs 50 --units 20
// verdict: not-found
