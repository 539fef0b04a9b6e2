// job(x) is job(1) only until the store becomes inconsistent.
linear job
run tell(job(x)) || tell(x = 1) || tell(x = 2)
invariant not job(1)

// $ check --units 1
// exit: 1
// verdict: violated
// $ check --units 1 --search plain
// exit: 1
// verdict: violated
