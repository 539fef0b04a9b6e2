// Telling a makes p(1) true through the conditional, so b can come before it.
input 1: p(if a then 1 else 0)
run tell(a) || tell(b)
invariant b -> p(1)

// $ check --units 1
// exit: 1
// verdict: violated
// $ check --units 1 --search plain
// exit: 1
// verdict: violated
