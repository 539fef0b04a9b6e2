// Division is Euclidean, and numbers are not limited to 64 bits.
const Big = 9223372036854775807
run tell(a = -7 div 2) || tell(b = -7 mod 2) || tell(c = 7 div -2) || tell(d = Big + Big)

// $ run
// store 1: a = -4 ; b = 1 ; c = -3 ; d = 18446744073709551614
// $ run --set Big=1
// store 1: a = -4 ; b = 1 ; c = -3 ; d = 2
// $ run --set Bog=1
// exit: 2
// says: did you mean Big?
