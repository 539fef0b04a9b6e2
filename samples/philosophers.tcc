// Dining philosophers. In each unit a waiter
// serves one of them, who eats for two units if
// both forks are free.
// Source: our own version of Dijkstra's problem.
// Try: run to unit 12, and press Check.

const N = 5
cell busy[0..N - 1] = 0

def Hold(a, b, v) =
  (busy[a] := v) || (busy[b] := v)
def Eat(i, a, b) = Hold(a, b, 1)
  || ![1, 2] tell(eats(i))
  || next^2 Hold(a, b, 0)
def Waiter = sum i in 0..N - 1:
  ask(busy[i] = 0 and busy[(i + 1) mod N] = 0,
      Eat(i, i, (i + 1) mod N))

run ! Waiter
assert forall i in 0..N - 1:
  not (eats(i) and eats((i + 1) mod N))
