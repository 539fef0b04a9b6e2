// No choice can enable a branch of another, so none holds back; and no later unit can tell the others' branches apart.
run (par i in 1..40: (tell(a(i)) + ask(a(i), tell(b(i))))) || (par i in 1..40: (skip + tell(c(i)))) || ! tell(done)
assert done

// $ check --units 3
// verdict: holds
