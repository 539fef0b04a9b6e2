// A recursion through choices that never meets the same point twice still gets an answer.
def Count(n) = Count(n + 1) + Count(n + 2)
run Count(0) || tell(a)
assert a

// $ check --max-steps 100000
// exit: 3
// says: Count keeps being called
