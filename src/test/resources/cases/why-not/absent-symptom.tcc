// A false leaf marks nothing, so the atom in its way is offered.
// $ slice --units 5
// kept: 0
// says: --mark "level = 3@3"
cell level = 1
assert level <= 2
run ! (level := level + 1)
