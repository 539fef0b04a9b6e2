linear coin
axiom coin -> rich
run tell(coin or a)
 || ask(not coin, skip)
 || if coin then skip
 || ask(count(coin) > 1, skip)
 || unless (coin or a) next skip

// $ run
// exit: 2
// says: :2:1: the linear token coin stands in an axiom
// says: :3:5: the linear token coin stands under or
// says: :4:5: the linear token coin stands under not
// says: :5:5: the linear token coin stands in the condition of an if
// says: :6:5: count(coin) only looks
// says: :7:5: the linear token coin stands under or
