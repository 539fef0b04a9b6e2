// One of several equal calls of a recursion, which the search holds back, is no loop either.
def Down(n) = ask(n > 0, Down(n - 1))
run Down(1) || Down(1) || Down(1) || Down(1) || tell(a) || next tell(b)
invariant b -> a
assert not b or b

// $ check --units 1
// verdict: holds
// $ check --units 2
// exit: 1
// violation: 2 ; 4
