run tell(a)
invariant prev a

// $ run
// exit: 2
// says: no temporal operator
