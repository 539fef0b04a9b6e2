// The words of the other calculi yield to a model's own names.
def extrude = tell(calculus)
def now = tell(linear and x = count(2))
run extrude || now || ask(linear and calculus, tell(y = last(count(2))))
assert y = last(x) and eventually
linear

// $ run
// store 1: calculus ; linear ; x = count(2) ; y = last(count(2))
