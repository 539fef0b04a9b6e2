// ABRO: tell o once both a and b have come,
// and start afresh after each r.
// Source: our own tcc version of Berry's
// example for Esterel. Here r ends a round
// only after its own unit.
// Try: run to unit 10 and tick o, to see the
// absences of r behind it. Then ask Why not
// o@7.

input 1: a
input 3: b
input 4: r
input 5: a
input 6: r
input 7: b
input 10: a

def Round = (local gotA, gotB)
  (   whenever a do always tell(gotA)
   || whenever b do always tell(gotB)
   || whenever gotA and gotB do tell(o))

def Abro = do Round watching r
  || whenever r do next Abro

run Abro
assert o -> (a or b)
assert o -> not prev (not r since (o and not r))
