// Taking one of several equal tells looks like no change, but the unit does come to rest.
run tell(a) || tell(a) || tell(a) || next tell(b)
invariant b -> a

// $ check --units 2
// exit: 1
// violation: 2 ; 3
