// Variables that serve as names are not taken for each other, and a match that fired is no obstacle.
run tell(knows(enc(m1, k1)), knows(enc(m2, k2)), knows(k1), a(1))
 || (abs m, k; knows(enc(m, k)) and knows(k)) tell(got(m))
 || par x: ask(a(x), if x > 1 then tell(big(x)))

// $ why-not got(m2) --format text
// prints: Why not got(m2) in unit 1?
// prints: too-weak, line 3: it told only got(m1), which does not give got(m2)
// prints: blocked, line 3: the abstraction on line 3 waited in unit 1 for knows(k2)
// $ why-not big(1)
// kinds: not-chosen
