// A let renames its own x, so as not to capture the argument. That x keeps its range, and stays apart from x'.
var x in 0..3
let Above(a) = exists x. x > a + 5
let Between(a) = exists x, x'. x = a and x' = a + 1
run ask(exists x. Above(x), tell(above)) || ask(exists x. Between(x), tell(between))

// $ run
// store 1: between
