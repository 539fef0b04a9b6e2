linear x
run tell(x = 1)

// $ run
// exit: 2
// says: one name cannot be both
