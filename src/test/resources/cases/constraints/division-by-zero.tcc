// Quotients with a zero divisor are linked, even where they share no variable.
run tell(y = 0 and z = 0 and 5 div y = 3) || ask(5 div z = 3, tell(same)) || ask(6 div z = 3, tell(other))
 || next (tell(5 div u = 7) || tell(5 div v = 8))

// $ run --units 2
// store 1: y = 0 ; z = 0 ; 5 div y = 3 ; same
// inconsistent: 2
// $ slice --mark same
// atoms 1: z = 0 ; 5 div y = 3 ; same
