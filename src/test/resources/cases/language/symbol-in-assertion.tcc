var d in {up,down}
assert entails(exists k. d = k)
run tell(d = up)

// $ run
// store 1: d = up
