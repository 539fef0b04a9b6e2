// A deadlock is explained by what the processes wait for.
def Spin = ask(true, Spin) + ask(key, skip)
run Spin || tell(key) || ask(door, tell(out))
invariant not resting

// $ check
// exit: 1
// says: no process can step, door is awaited
