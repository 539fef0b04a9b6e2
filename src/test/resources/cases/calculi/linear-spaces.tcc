// Each space has its own occurrences. A local token goes by its name, and a whenever waits for one.
linear coin, lock
run tell(coin and [coin and coin]_1) || [ask(coin, extrude tell(paid))]_1 || ask([coin]_2, tell(never))
 || (local lock) (tell(lock) || ask(lock, tell(a)) || ask(lock, tell(b)))
 || (whenever [coin]_3 do tell(late)) || next tell([coin]_3)
assert paid -> [count(coin) = 1]_1 and count([coin]_1) = count(coin)

// $ run --units 2
// store 1: coin ; [coin]_1 ; paid ; a
// store 2: late
// $ why-not '[coin]_2'
// reason: other-space ; 3
