// A watching, a tell and an axiom can read past the end of an array too.
cell a[0..1] = 0
axiom a[2] = 0 -> bad
run do (! tell(on)) watching a[3] = 1
 || ! tell(y = a[4])
assert on and not bad

// $ check --all --format text
// shows: hollow: the axiom on line 3 reads a[2], which no cell declares; the guard on line 4 reads a[3], which no cell declares; the tell on line 5 reads a[4]
