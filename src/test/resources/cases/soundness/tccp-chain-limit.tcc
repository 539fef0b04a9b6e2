// The assertion reads the chain's start, so each state is new.
calculus tccp
def Up(x) = (local y) (tell(x < y) || Up(y))
run Up(a)
assert not a > 5

// $ check --all --max-states 500
// exit: 3
// says: more states than the limit of 500
