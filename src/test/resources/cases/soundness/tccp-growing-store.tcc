// No link of this chain can be taken out, so each state is larger than the one before.
calculus tccp
def Up(x) = (local y) (tell(link(x, y)) || Up(y))
run Up(a)
assert not bad

// $ check --all --max-states 200
// exit: 3
// says: keeps growing
