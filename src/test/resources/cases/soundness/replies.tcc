// Each index takes a variable that is fixed later, but nothing can tell the two apart, so one order is enough.
def Client(i) = (local r) (tell(req(i, r)) || ask(r = 2 * i, tell(done(i))))
def Server = par i, r: ask(req(i, r), tell(r = 2 * i))
run Server || par i in 1..20: Client(i)
assert initially forall i in 1..20: done(i)

// $ check --all
// verdict: holds
