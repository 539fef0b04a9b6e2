calculus epistemic
linear coin
run tell(coin)

// $ run
// exit: 2
// says: :2:1: epistemic CCP has no linear tokens
