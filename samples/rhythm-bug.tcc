// A rhythm in which beat and stop coincide.
// Source: Falaschi et al., Slicing Concurrent
// Constraint Programs.
// Try: run to unit 15, then tick beat and stop.

const I1 = {0,3,5,7,9,11,14,16,18,20,22}
const I2 = {2}

def Beat   = par i in I1: next^i tell(beat)
def Start  = sum i in I2: next^i tell(start)
def Check  = ! ask(start, next^12 tell(stop))
def System = Beat || Start || Check

run System
// With this, the run stops and ticks for you:
// assert stop -> not beat
