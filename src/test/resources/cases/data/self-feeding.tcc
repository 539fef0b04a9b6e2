run tell(p([]))
 || par x: ask(p(x), tell(p([0 | x])))

// $ run --max-steps 1000
// exit: 3
// says: the abstraction on line 2 keeps firing
