// SEND + MORE = MONEY, in different digits. No
// atom gives a letter its digit, but the store
// fixes them all.
// Source: Dudeney's puzzle (1924), in a model
// of our own.
// Try: run to unit 1, and tick the value of m.

var s, e, n, d, m, o, r, y in 0..9

let Word(a, b, c, d) =
  1000 * a + 100 * b + 10 * c + d
let Money = 10000 * m + Word(o, n, e, y)

run tell(distinct {s, e, n, d, m, o, r, y})
 || tell(s > 0, m > 0)
 || tell(Word(s, e, n, d) + Word(m, o, r, e)
         = Money)
 || sum v: ask(Money = v, tell(money(v)))

assert once money(10652)
