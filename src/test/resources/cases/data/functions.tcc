var u in -3..3
cell max = 1
def Fact(n) = tell(fact = if n = 0 then 1 else 6 div n)
run tell(a = min(3, 1, 2), b = -2 ^ 2, c = 2 ^ 3 ^ 2, d = abs(4 - 9)) || Fact(0)
 || ask(abs(u) <= 3 and u ^ 2 >= 0 and max(u, w) >= w, tell(bounded))
 || tell(v > 0) || (max := max(max, if v > 0 then 7 else v))

// $ run --units 2
// store 1: max = 1 ; a = 1 ; b = -4 ; c = 512 ; d = 5 ; fact = 1 ; bounded ; v > 0
// store 2: max = 7
