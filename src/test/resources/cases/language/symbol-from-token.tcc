const D={up,down}
run tell(p(up)) || ask(exists k. p(k), tell(ok))

// $ run
// store 1: p(up) ; ok
