// What the solver cannot decide is never taken for no.
run tell(x > 0 and y > 0 and z > 0) || ask(x * x * x + y * y * y != z * z * z, tell(fermat))

// $ run
// exit: 3
// says: could not decide
