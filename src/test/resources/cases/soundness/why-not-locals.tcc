// A local is told by what is written under it, and not by another local of its name.
calculus tccp
run (local f) (ask(f = 1, tell(b)) || next^3 tell(f = 1))
 || (local g) ask(g = 1, tell(c))
 || next^2 (local g) tell(g = 1)

// $ why-not 'f#1 = 1' --units 2 --format text
// shows: tell(f = 1) is not due before unit 4
// $ why-not 'g#1 = 1' --format text
// lacks: due
