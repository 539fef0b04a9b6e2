// Dining philosophers with linear forks, and a bug: each takes the left fork first.
// Source: Dijkstra's problem, in the linear CCP of Fages, Ruet and Soliman.
// Try: unit 1 goes well, so Check. The explanation shows who consumed the fork that each of them waits for.
const N = 3
linear fork
let Left(i) = i
let Right(i) = (i + 1) mod N
let First(i) = Left(i)
let Second(i) = Right(i)

def Eat(i) = tell(fed(i)) || tell(fork(Left(i)) and fork(Right(i)))
def Philosopher(i) = ask(fork(First(i)), ask(fork(Second(i)), Eat(i)))

run ! ((par i in 0..N - 1: tell(fork(i))) || par i in 0..N - 1: Philosopher(i))

assert forall i in 0..N - 1: fed(i)
invariant count(fork) <= N
