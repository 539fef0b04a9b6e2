// The first choice seems to make no difference, since the unless would tell p too. But the second can cancel that.
run (next tell(p) + skip) || (skip + tell(off)) || unless (off) next tell(p)
assert prev true -> p

// $ check --units 2
// exit: 1
