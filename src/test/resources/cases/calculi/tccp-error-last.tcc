calculus tccp
run tell(s = [1 | t]) || ask(last(s) = 1, skip)

// $ run
// exit: 2
// says: last(s) reads a stream only in the assertions and criteria
