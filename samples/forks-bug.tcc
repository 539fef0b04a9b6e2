// Dining philosophers with linear forks, and a
// bug: all take the left fork first.
// Source: Dijkstra's problem, in the linear CCP
// of Fages, Ruet and Soliman.
// Try: unit 1 goes well, so press Check, and see
// who consumed the fork that each one waits for.

const N = 3
const Seats = 0..N - 1
linear fork
let Right(i) = (i + 1) mod N
let First(i) = if i <= N - 1 then i else 0
let Second(i) = i + Right(i) - First(i)

def Eat(i) = tell(fed(i))
  || tell(fork(i) and fork(Right(i)))
def Philosopher(i) = ask(fork(First(i)),
  ask(fork(Second(i)), Eat(i)))

run ! (par i in Seats: tell(fork(i))
  || par i in Seats: Philosopher(i))

assert forall i in Seats: fed(i)
invariant count(fork) <= N
