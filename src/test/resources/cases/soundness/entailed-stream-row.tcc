// The row of a stream shows its last element, however the store entails that.
calculus tccp
run tell(a -> s = [1 | t]) || next tell(a) || next^2 tell(t = [2 | u] or t = [2 | v])

// $ run --units 4 --view timeline --format text
// shows: s                           . 1 2 2
