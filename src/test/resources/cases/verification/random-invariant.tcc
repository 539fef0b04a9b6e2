// The assumption is tested at rest, but the counterexample ends where the invariant failed.
input any x
assume not x
run tell(a) || ask(a, tell(b))
invariant a -> b

// $ check --runs 5
// exit: 1
// says: after step 1
// $ check
// exit: 1
// says: after step 1
