def React(needs, inhibitors, makes) = ask(needs, unless (inhibitors) next tell(makes))
def Twice(t, n) = React(t(n) and x > n, false, t(n + 1))
run tell(up(1), x = 3) || Twice(up, 1)
 || React(true, not (x > 1), y = 2 and (a or b))
 || React(up(1), x in 2..4, never(1))

// $ run --units 2
// store 2: up(2) ; y = 2 ; a or b
// $ why-not never(1) --units 2
// reason: precluded ; 1
// $ slice --units 2 --mark up(2)
// atoms 1: up(1) ; x = 3
