// The conjuncts of an assertion count as those of an ask do. Each entails(…) looks on its own.
linear lock, crit, fork
let Both = crit and crit
def P = ask(lock, tell(crit) || ask(crit, tell(lock)))
run tell(lock, fork(1), [lock]_1, ready) || P || P
invariant not (crit and crit)
invariant not Both and not ((crit and ready) and crit) and not forall i in 1..2: crit
assert not ([lock]_1 and [lock]_1) and not (fork(1) and exists x. fork(x))
assert ready -> lock and [lock]_1 and entails(fork(1)) and entails(exists x. fork(x))

// $ check --all
// verdict: holds
// $ find 'lock and ready and lock' --all
// exit: 1
// $ find 'lock and ready and fork(1)'
// found: 1
