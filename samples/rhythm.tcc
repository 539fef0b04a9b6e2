// A Central African rhythm of 24 units, which
// cannot be cut into equal halves.
// Source: Falaschi et al., Slicing Concurrent
// Constraint Programs.
// Try: run to unit 24, and press Check.

const I1 = {0,3,5,7,9,11,14,16,18,20,22}
const I2 = {0,3,5,7,9,11}

def Beat   = par i in I1: next^i tell(beat)
def Start  = sum i in I2: next^i tell(start)
def Check  = ! ask(start, next^12 tell(stop))
def System = Beat || Start || Check

run System
assert stop -> not beat
assert stop -> prev beat
