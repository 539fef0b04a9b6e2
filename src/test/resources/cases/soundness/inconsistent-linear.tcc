// The token can be taken before the store becomes inconsistent.
linear job
run tell(job(1)) || tell(x = 1) || ask(job(x), next tell(took)) || tell(x = 2)
assert prev true -> not took

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
