// The formula takes the element as it is written, and that is x in the space too if l was told [x] first.
run tell(l = [1]) || tell(l = [x]) || tell([n = [1]]_1)
assert exists e. l = [e] and [n = [e]]_1

// $ check
// exit: 1
// verdict: violated
// $ check --search plain
// exit: 1
// verdict: violated
