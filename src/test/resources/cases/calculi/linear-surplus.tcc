// A count that is too high is explained by what is left, and by what would have taken it. One that is low enough needs its consumers.
linear t, coin
run tell(t) || tell(t) || tell(t)
 || ask(t, skip)
 || ask(go, ask(t, skip))
 || tell(coin)
 || ask(coin, skip)
 || next tell(go)
assert count(coin) = 0 -> count(t) <= 1

// $ why-not 'count(t) = 1' --format text
// prints: Why not count(t) = 1 in unit 1?
// prints:   too-weak, line 3: count(t) is 2, which is too many
// prints:   blocked, line 5: the ask on line 5 waited in unit 1 for go
// $ why-not 'count(t) = 3'
// reason: consumed ; 4
// $ why-not 'count(t) + count(coin) < 1'
// reason: too-weak ; 3
// $ check --absences
// exit: 1
// says: count(coin) = 0 holds, count(t) <= 1 is contradicted, count(t) is 2
// $ slice --absences
// explains: 3 ; 5 ; 6 ; 7
