// A cell given two values holds both, and nothing is assigned in an inconsistent unit.
cell x = 0
run (x := 1) || (x := 2) || next (x := 3)

// $ run --units 3
// inconsistent: 2 ; 3
// store 3: x = 1 ; x = 2
// says: inconsistent
// $ slice --units 2 --conflicts true
// keeps 1: x := 1 ; x := 2
