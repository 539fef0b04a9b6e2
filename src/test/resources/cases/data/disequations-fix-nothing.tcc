// Disequations between plain terms leave a variable open, but one with arithmetic in it, or a range, can fix it.
var b in 0..1
run tell(x != [1 | y] and x != y) || tell(b != u and b != 0)
 || tell(w = f(if z = 3 then 1 else 0) and w != f(0))
 || (sum v: ask(x = v, tell(read(v)))) || (sum v: ask(z = v, tell(fixed(v)))) || (sum v: ask(b = v, tell(ranged(v))))

// $ why-not 'exists v. read(v)'
// reason: blocked ; 5
// $ slice --mark 'fixed(3)' --mark 'ranged(1)'
// marked: fixed(3)@1 ; ranged(1)@1
