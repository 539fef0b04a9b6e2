input any x
run ask(x > 1, skip)

// $ run
// exit: 2
// says: needs a range
