// States are merged up to the names of locals, and so are the ways through one unit.
def Loop = (local s) (tell(s) || next (tell(s) + tell(t)) || next Loop)
run Loop || par i in 1..40: (tell(a) + tell(b))
assert not (t and not prev true)

// $ check --units 100000 --max-states 5000
// verdict: holds
