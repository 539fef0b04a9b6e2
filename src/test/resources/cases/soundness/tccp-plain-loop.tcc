// The whole store repeats a unit before the part that can be read has settled.
calculus tccp
var x in 0..1
input 1: a
def D(n) = (local x) (tell(a) || tell(x = y, 2 div y = 1))
run D(1) || tell(l = t)
assert a -> eventually b

// $ check --all --search plain
// exit: 1
// loop: true
