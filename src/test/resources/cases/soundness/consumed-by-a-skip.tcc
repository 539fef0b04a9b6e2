// A row shows a body that does nothing as skip.
linear r
run tell(r) || ask(r, skip) || ask(r, tell(a))

// $ slice --missing a --format text
// shows: ask     ask(r, skip)
