run tell(open) || next tell(close)
assert (not close) since open

// $ check --units 3
// exit: 1
// says: the assertion (not close) since open is violated
