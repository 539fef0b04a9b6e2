// Two metronomes, one twice as fast as the
// other.
// Source: Falaschi et al., Slicing Concurrent
// Constraint Programs, timed example.
// Try: run to unit 5, tick b4, and open the
// Paper view.

def Beat2  = tell(b2) || next^2 Beat2
def Beat4  = tell(b4) || next^4 Beat4
def System = Beat2 || Beat4

run System
assert b4 -> b2
