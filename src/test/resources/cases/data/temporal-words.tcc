run always tell(a, b) || hence tell(c) || eventually[1, 1] tell(d)

// $ run --units 2
// store 1: a ; b
// store 2: a ; b ; c ; d
