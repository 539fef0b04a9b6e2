calculus tccp
run tell(a) || now not a then tell(b)

// $ run
// says: to act when a is absent, write 'now a then skip else …'
