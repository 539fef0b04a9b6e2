// One process in two spaces is two processes, in later units too.
def P = next (tell(a) + tell(b))
run [P]_1 || [P]_2
assert not ([a]_1 and [b]_2)

// $ check --units 2
// exit: 1
// violation: 2 ; 4
