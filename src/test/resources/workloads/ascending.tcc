// Searching: a chain of x < y that gains a link in each unit, so that the search ends at its limit of states.
calculus tccp
def Up(x) = (local y) (tell(x < y) || Up(y))
run Up(a)
assert not a > 5
