// An inconsistent store entails every leaf about a stream, whether or not the stream was read before.
calculus tccp
run tell(s = [1 | r]) || next tell(x = 1, x = 2) || next^2 tell(r = [2 | q])
assert prev true -> last(s) = 9
assert not (prev prev true and last(s) = 7)

// $ run --units 4
// exit: 1
// violation: 3 ; 5
// $ check --all
// exit: 1
// violation: 3 ; 5
// $ run --units 2 --format csv
// prints: unit,consistent,s,x
// prints: 1,true,1,
// prints: 2,false,?,x = 1; x = 2
