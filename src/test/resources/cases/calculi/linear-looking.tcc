// An unless and a watching look at the resting point, and count as an ask does.
linear coin, fork
run tell(coin and coin and fork(1) and fork(2) and fork(2))
 || unless (coin and coin) next tell(poor)
 || unless (count(fork) >= 3) next tell(few)
 || unless (count(fork(2)) = 2) next tell(odd)
 || (do next tell(alive) watching coin and coin)
 || ask(coin, skip)
assert count(coin) <= 1 and (fork(1) -> entails(fork(2) and fork(2)))

// $ run --units 2
// store 1: coin ; fork(1) ; fork(2) ; fork(2)
// store 2: poor ; alive
// $ why-not few --units 2
// reason: precluded ; 5
// $ slice --entails 'count(fork(_)) > 2'
// marked: fork(1)@1 ; fork(2)@1 ; fork(2)@1
// $ slice --entails 'fork(3) or fork(1)'
// marked: fork(1)@1
// $ slice --mark coin@1.1
// marked: coin@1 ; coin@1
// $ slice --units 2 --mark poor --absences
// explains: 8
