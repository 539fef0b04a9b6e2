// Taking a symbol out of its set would turn it into a variable in the assertion. That is no fix.
var at in {far, on}
run tell(at != far)
assert not (at = on)

// $ diagnose
// exit: 1
// suspect: 3
