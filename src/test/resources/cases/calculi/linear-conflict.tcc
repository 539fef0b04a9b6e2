// An inconsistent store gives no resources, but those that are there can still be taken.
linear coin
run tell(false and coin) || ask(coin and x = 7, tell(one)) || (ask(coin, tell(two)) + ask(coin and coin, tell(three)))
assert not coin and not (count(coin) > 0)

// $ run
// store 1: false ; one
