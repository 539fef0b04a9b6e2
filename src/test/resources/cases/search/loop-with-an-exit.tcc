// One run never rests. That is not "holds", but a violation in another run is still found.
const Bad = 0
def Poll = ask(true, Poll) + ask(true, tell(x = Bad))
run Poll
assert x = 0

// $ check
// exit: 3
// says: can go on for ever
// $ check --set Bad=1
// exit: 1
