// One copy may take x, and the other its value.
def Echo = par v: ask(m(v), next tell(out(v)))
run next (tell(m(x)) || tell(x = 1) || Echo || Echo)
assert not (out(x) and out(1))

// $ check --all
// exit: 1
// verdict: violated
// $ check --all --search plain
// exit: 1
// verdict: violated
