// What an answer denies does not happen.
input 9: go
def Slow = ask(go, next^4 tell(a))
def Later = ask(go, tell(b))
def Far(i) = tell(far(i)) || next^2 Far(i + 1)
def Alone = tell(c) || next Alone
run Slow || next^3 Later || Far(0)
 || ask(e, tell(d)) || ask(go, tell(e))

// $ why-not a --format text
// shows: nothing leads to tell(a) in unit 1, although Slow is called in unit 1
// $ why-not b@1 --units 5 --format text
// shows: tell(b) is in Later, which is not called up to unit 1; there is a call of it on line 7
// $ why-not 'far(100000)' --units 2 --format text
// shows: tell(far(i)) never gives far(100000) up to unit 2; the last time, it gave far(0)
// $ why-not c --format text
// shows: which nothing else calls
// $ why-not 'd and e' --format text
// lacks: cycle
