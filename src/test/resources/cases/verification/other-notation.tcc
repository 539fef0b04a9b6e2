run tell(a)
assert G (a -> F a)

// $ run
// exit: 2
// says: 2:8: G is no part of the language: write 'always'
