cell x = 0
input 1: false
run x := 1

// $ why-not 'x = 1' --units 3
// reason: precluded ; 3
