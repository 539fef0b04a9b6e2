linear coin
def Either(t) = ask(t or a, skip)
run Either(coin) || tell(a and coin)

// $ run
// exit: 2
// says: :2:17: the linear token coin stands under or
