// Peterson's mutual exclusion for two
// processes, under a fair scheduler.
// Source: our own model of the algorithm of
// Peterson (1981).
// Try: press Check. Both claims hold for runs of
// every length.

input any try(0), try(1)

var pc in {idle, flag, wait, inside}
cell pc[0..1] = idle, want[0..1] = 0
cell turn = 0

def Step(i) = tell(moves(i)) || (
    ask(pc[i] = idle and try(i),
        want[i] := 1 || pc[i] := flag)
  + ask(pc[i] = flag,
        turn := 1 - i || pc[i] := wait)
  + ask(pc[i] = wait
        and (want[1 - i] = 0 or turn = i),
        pc[i] := inside)
  + ask(pc[i] = inside,
        want[i] := 0 || pc[i] := idle))

// In each unit, one process has its turn.
run ! (Step(0) + Step(1))

assert not (pc[0] = inside and pc[1] = inside)
assert forall i in 0..1:
  want[i] = 1 -> eventually pc[i] = inside
assume forall i in 0..1: eventually moves(i)
