// Each stage may take a variable or its value, and only passes it on. Trying every order would take hours.
def Stage(i) = sum v: ask(d(i, v), (local y) (tell(y = v + 1) || tell(d(i + 1, y))))
run tell(d(0, 0)) || par i in 0..29: Stage(i)
assert initially d(30, 30)

// $ check --all
// verdict: holds
