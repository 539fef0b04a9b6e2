const S = {1, 3}
const Total = sum i in S: i * i
var q in 1..3
def Rows(n) = tell(distinct i in 1..n: q[i]) || ask(exists i in 1..n: q[i] = 3, tell(some(n)))
run Rows(3) || tell(t = Total + sum i in 1..2: i + 10, c = count i in 0..9: i mod 2 = 0)
 || ask(sum i in 1..3: q[i] = 6 and count i in 1..3: (q[i] > 1) = 2, tell(six))
 || tell(∀ i ∈ S: up(i))
assert forall i in S: up(i) or prev up(i)
assert not exists i in 1..0: true

// $ run
// store 1: distinct {q[1], q[2], q[3]} ; some(3) ; t = 23 ; c = 5 ; six ; up(1) ; up(3)
// $ slice --mark six
// atoms 1: distinct {q[1], q[2], q[3]} ; six
// $ run --units 3
// exit: 1
// violation: 3 ; 8
