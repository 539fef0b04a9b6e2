// One tell of two tokens is one step, also in a later unit.
run next tell(a and b)
invariant a -> b
invariant b -> a

// $ check --all
// complete: true
