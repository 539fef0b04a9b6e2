// Each unit adds a link. A state keeps only what the chain says of its two ends.
calculus tccp
def Up(x) = (local y) (tell(x < y) || Up(y))
def Stop(x, n) = if n = 0 then tell(x = b) else (local y) (tell(x < y) || Stop(y, n - 1))
run Up(c) || Stop(a, 3)
assert initially eventually a + 3 <= b
assert not a + 4 <= b

// $ check --all
// verdict: holds
// complete: true
