// A robot that zigzags: never forward twice in a
// row, and never the turn that it made two moves
// ago.
// Source: our own, after the zigzag example of
// the ntcc calculus.
// Try: run to unit 10 with the random schedule,
// and tick the atom of y.

var last, older in {none, ahead, left, right}
cell last = none
cell older = none
cell x = 0
cell y = 0

def Go(way, dx, dy) = tell(move(way))
  || (older := last) || (last := way)
  || (x := x + dx) || (y := y + dy)
def Zigzag =
    ask(last != ahead, Go(ahead, 0, 1))
  + ask(older != right, Go(right, 1, 0))
  + ask(older != left, Go(left, -1, 0))

run ! Zigzag
assert move(ahead) -> not prev move(ahead)
assert move(left) -> not prev^2 move(left)
// x and y have no bound, so Check cannot end:
// use Run > Check up to the target unit.
