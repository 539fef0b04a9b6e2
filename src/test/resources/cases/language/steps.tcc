// A run can stop inside a unit, and in a later one.
run ! tell(a)

// $ run --units 5 --steps 3
// order 2: 4
// store 2:
// $ slice --units 2 --mark a@3
// says: has not reached unit 3
// kept: 0
