// However many processes are going to tell a, and however they are grouped, the future is the same.
run ! (next tell(a and b) + next (tell(b) || tell(a) || tell(a)) + (next tell(a) || next tell(b) || next tell(b)))
assert prev true -> a and b

// $ check --units 9 --max-states 2
// verdict: holds
