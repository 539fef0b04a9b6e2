// Each way is one decision longer than the last, so looking at all the decisions of each would take hours.
def Loop(n) = skip + Loop(n + 1)
run Loop(0)
assert true

// $ check --max-steps 400000
// exit: 3
// says: Loop keeps being called
