// The slice of a cell's value leads through the assignments that made it.
cell a[0..1] = 1
cell b = 5
run tell(k = 2) || (a[0] := k * 3)
 || next (a[1] := a[0] + 1)
 || next (b := 0)

// $ slice --units 3 --vars a
// marked: a[0] = 6@3 ; a[1] = 7@3
// atoms 1: k = 2
// skips: 6
