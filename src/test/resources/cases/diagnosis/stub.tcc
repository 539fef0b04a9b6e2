// Nothing tells reply, so the explanation shows the skip that was reached in its place. That of Idle is a branch.
input 1: request
def Idle = skip + tell(tick)
def Server = ask(request, next skip)
run ! Idle || ! Server
assert prev request -> reply

// $ slice --units 3 --absences
// explains: 4
// skips: 3
