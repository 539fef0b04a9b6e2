def Spin = tell(a) || Spin
run Spin || tell(b)
invariant not resting

// $ check --all
// complete: true
// $ find b --all --max-steps 1000
// exit: 3
// says: Spin keeps being called
