// However an input gives x its value, the open x stays away. In unit 5 it gets none, so it may arrive.
var x in 0..2
cell k = 1
input any x
input 1: x + 1 = 2
input 2: x > 0 and x < 2
input 3: k = x
input 4: y = x and y = 1
input 5: x = z
run skip
assert consistent(true)

// $ check --all
// verdict: holds
// $ find 'z = 2' --all
// found: 5
