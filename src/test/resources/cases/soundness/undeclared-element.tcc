// Step(1) reads want[2], which is no cell, and so never moves.
cell want[0..1] = 0, inside[0..1] = 0
def Step(i) = ask(want[i + 1] = 0, inside[i] := 1)
run ! (Step(0) + Step(1))
assert not (inside[0] = 1 and inside[1] = 1)

// $ check --all --format text
// says: want[2]
// shows: but that is hollow: the guard on line 3 reads want[2], which no cell declares
// $ run
// says: undeclared-element.tcc:3:19: warning: this guard can read want[2]
