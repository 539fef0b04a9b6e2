// Taking a symbol out of its set would turn it into a variable in the assertion. That is no fix.
const Places = {far, on}
run tell(at(on))
assert not at(on)

// $ diagnose
// exit: 1
// suspect: 3
