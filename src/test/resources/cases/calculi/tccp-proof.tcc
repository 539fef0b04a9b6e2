// The search forgets the part of a stream that nobody can read any more, so it ends.
calculus tccp
const Bound = 3
def Count(s, n) = (local rest) (tell(s = [n | rest]) || (Count(rest, (n + 1) mod 3) + Count(rest, n)))
def Copy(s, t) = sum v, r: ask(s = [v | r], (local u) (tell(t = [v | u]) || Copy(r, u)))
run Count(out, 0) || Copy(out, echo)
assert not (last(echo) >= Bound)
assert Bound = 4 -> eventually last(echo) = 2

// $ check --units 50
// verdict: holds
// complete: true
// $ check --units 50 --set Bound=2
// exit: 1
// violation: 8 ; 7
// $ check --units 50 --set Bound=4
// exit: 1
// loop: true
