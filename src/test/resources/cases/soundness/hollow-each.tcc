// Each claim has the reasons that bear on it.
var t in 0..9
cell on[0..1] = 0
input any a, b, t
run ! ask(a, tell(c))
assume not (a and b)
assume a -> t > 5
assert b -> not a
assert always (a -> t > 3)
assert a -> c
assert not on[2] = 1
assert eventually (a and b) -> c
invariant not on[0] = 0 -> c

// $ check --all --each --format text
// prints: line 8: assert b -> not a
// prints: holds: no run of any length violates it (2 states), but that is hollow: the assertion on line 8 only repeats the assumption on line 6
// prints: line 9: assert always (a -> t > 3)
// prints: holds: no run of any length violates it (2 states), but that is hollow: the assertion on line 9 only repeats the assumption on line 7
// prints: line 10: assert a -> c
// prints: holds: no run of any length violates it (2 states)
// prints: line 11: assert not on[2] = 1
// prints: holds: no run of any length violates it (2 states), but that is hollow: the assertion on line 11 reads on[2], which no cell declares
// shows: the premise eventually (a and b) on line 12 never held
// shows: the premise not (on[0] = 0) on line 13 never held
