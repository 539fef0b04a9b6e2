// Before these words were keywords, a model could use them as names.
def always(n) = tell(if(n))
def do = tell(watching and let and count(1) and min(1, 2) and forall and distinct and else and hence)
def eventually = when else do tell(abs)
cell size = 1
run always(2) || do || eventually || tell(max = 1 and sum = max + size and _ = 2) || ask(p(_) or not let, skip)
 || unless if next tell(late)

// $ run --units 2
// store 1: size = 1 ; if(2) ; watching ; let ; count(1) ; min(1, 2) ; forall ; distinct ; else ; hence ; abs ; max = 1 ; sum = max + size ; _ = 2
// store 2: size = 1 ; late
