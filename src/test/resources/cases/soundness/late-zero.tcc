// On some schedule the assignment divides by zero.
cell x = 0
run tell(10 div y = 3) || (x := 10 div y) || tell(y = 0)
assert x >= 0

// $ check --units 2
// exit: 2
// $ check --units 2 --search plain
// exit: 2
