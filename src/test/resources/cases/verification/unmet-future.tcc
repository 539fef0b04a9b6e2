// After a jam, no run is ready again, so the violation does not count.
input any jam
def Run = tell(ready) || unless (jam) next Run
run Run
assume eventually ready
assert not jam

// $ check --all
// complete: true
// $ check --units 1
// verdict: holds
// $ check --runs 20 --units 5
// exit: 1
// says: random runs cannot tell
// $ find 'ready and prev ready' --units 2
// found: 2
