// The ask takes the older of two tokens that fit, and the other is left for the match.
linear job
input 1: x = y and y = z
run tell(job(x)) || tell(job(y)) || ask(job(z), sum v: ask(job(v), next tell(left(v))))
assert initially next left(y)

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
