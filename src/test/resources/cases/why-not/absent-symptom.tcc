// A leaf that is only absent marks nothing, so the atom in its way is offered, and the last store is shown.
run ! tell(level > 0)
assert level > 1 or not prev true

// $ slice --units 5
// kept: 0
// says: --mark "level > 0@2"
// says: the store of unit 2: level > 0
// $ check --units 5 --format text
// exit: 1
// prints: violated: the shortest counterexample has 2 units (1 state)
// prints:
// prints: absent-symptom.tcc: empty slice, as nothing is marked
// prints: 0 kept of 4 steps in 2 units; the store of unit 2: level > 0
