run tell(a)
assert eventually[3, 1] a

// $ run
// exit: 2
// says: there is no unit in
