const N = Square(2)
let Square(a) = a * a
let Near(a, b) = abs(a - b) <= 1
let Below(v, n) = exists i. v < i and i < n
let Both(c, d) = c and d
let Safe = not (red and green)
let Message(m) = enc(m, N)
input 2: Both(red, green)
run tell(u = N, w = 5, k = Message(1)) || ask(Both(Near(u, w), w > 2), tell(near))
 || (par i in 4..6: ask(Below(u, i), tell(room(i))))
 || ask(k = enc(_, 4), tell(sealed))
assert Safe

// $ run
// store 1: u = 4 ; w = 5 ; k = enc(1, 4) ; near ; room(6) ; sealed
// $ slice --entails 'Near(u, w)'
// atoms 1: u = 4 ; w = 5
// $ run --units 2
// exit: 1
// violation: 2 ; 12
