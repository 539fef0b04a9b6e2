calculus epistemic
calculus tcc
calculus spatial
run skip

// $ run
// exit: 2
// says: :2:1: a model has one calculus
// says: :3:10: spatial needs no calculus line
