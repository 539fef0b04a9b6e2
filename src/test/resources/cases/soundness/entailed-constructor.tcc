// The store entails that r is a list, so the pattern matches.
run tell(x > 0 -> r = [2 | q]) || tell(x > 5)
 || ask(r = [2 | q], tell(known)) || sum h, t: ask(r = [h | t], tell(got))
assert known and got

// $ run
// store 1: x > 0 -> r = [2 | q] ; x > 5 ; known ; got
