run (local x) tell(x = 1) || *[2, 4] tell(g)

// $ why-not 'x = 1' --format text
// shows: the nearest: x = 1, but that x is a local name, not the global one
// $ why-not g --units 4 --format text
// shows: the * on line 1 took the delay 2 in unit 1; this one was enabled too
