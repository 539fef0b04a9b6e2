// An ask goes on waiting, an input stays, and a delay of two units is two asks long.
calculus tccp
input 3: go
run ask(go, now a then tell(both) else tell(alone))
 || next^2 tell(a)
 || ask(never, tell(lost)) || now false then tell(never)
 || (next^2 tell(b) + ask(never, skip))
assert once go -> go

// $ run --units 5
// store 3: go ; a ; b
// store 4: both
// store 5:
// $ slice --units 5 --mark both
// keeps 3: ask(go, now a then tell(both) else •) ; tell(a)
// atoms 3: go ; a
// $ why-not lost --units 5
// reason: blocked ; 6
// $ why-not alone --units 5
// reason: not-chosen ; 4
// $ slice --units 5 --effects a
// kept: 3
