const D={up,down}
def Go(x) = tell(dir(x))
run Go(up) || tell(not x > 3) || ask(x <= 3, tell(ok))

// A parameter's name says nothing about a variable of that name.
// $ run
// store 1: dir(up) ; not (x > 3) ; ok
