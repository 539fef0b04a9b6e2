// What was told of a quotient still holds once its divisor is zero, for a match and for a wide sum too.
run tell(6 div y = 3) || tell(y = 0) || (sum v: ask(6 div y = v, tell(got(v))))
 || sum i in 0..9: ask(6 div y = i, tell(read(i)))

// $ run
// store 1: 6 div y = 3 ; y = 0 ; got(3) ; read(3)
