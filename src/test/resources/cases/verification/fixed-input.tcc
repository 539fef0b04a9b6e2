// An ordinary input takes the place of the open one in its units.
var floor in 0..2
input any floor
input 1: floor = 2
run skip
assert consistent(true) and initially floor = 2

// $ check --all
// complete: true
// $ why-not 'floor = 1' --units 2
// reason: not-chosen ; 3
