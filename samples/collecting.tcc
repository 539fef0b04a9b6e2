// Three processes that share partial information
// about numbers.
// Source: Falaschi et al., Slicing Concurrent
// Constraint Programs, first example.
// Try: run to unit 1 and tick z > x + 4.

def A = tell(z > x + 4)

run tell(y < 7)
 || ask (x < 0) then A
 || tell(x = -3)
