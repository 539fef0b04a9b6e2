// Dining philosophers with linear forks. In each unit the table is laid, and each of them eats once.
// Each takes the lower-numbered fork first, so no circle of waiting can close.
// Source: Dijkstra's problem, in the linear CCP of Fages, Ruet and Soliman.
// Try: step through unit 1 and watch the forks come and go in the store; then Check.
const N = 3
linear fork
let Left(i) = i
let Right(i) = (i + 1) mod N
let First(i) = min(Left(i), Right(i))
let Second(i) = max(Left(i), Right(i))

def Eat(i) = tell(fed(i)) || tell(fork(Left(i)) and fork(Right(i)))
def Philosopher(i) = ask(fork(First(i)), ask(fork(Second(i)), Eat(i)))

run ! ((par i in 0..N - 1: tell(fork(i))) || par i in 0..N - 1: Philosopher(i))

assert forall i in 0..N - 1: fed(i)
invariant count(fork) <= N
