def Spin = ask(true, Spin) + tell(done)
run Spin
invariant consistent(done)
assert initially done

// $ check --all --each --format text
// exit: 3
// prints: line 3: invariant consistent(done)
// prints: holds: no run of any length violates it (1 state)
// prints: line 4: assert initially done
// prints: unknown: the search could not finish unit 1 (1 state)
// says: can go on for ever
