// A match that was there is not denied because it would have told in another unit.
run tell(p(0), p(1)) || sum i: ask(p(i), tell(q(i)))

// $ why-not 'q(1)' --units 2 --format text
// shows: took p(0) in unit 1; p(1) matched too
