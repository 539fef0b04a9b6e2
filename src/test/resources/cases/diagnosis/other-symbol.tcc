// To be unlike one of three symbols is not to be another.
var place in {far, near, on}
input any place
run !ask(place != near, tell(up))
assert (up -> place = far) and (place = far -> up)

// $ diagnose
// exit: 1
// suspect: 4
// fix: run !ask(place = far, tell(up))
