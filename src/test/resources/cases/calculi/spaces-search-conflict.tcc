// An inconsistent space passes every assertion about it, and the search says so.
run tell(y = 0) + next [tell(x = 1) || tell(x = 2)]_1
assert [x = 1]_1 -> [x <= 0]_1

// $ check --all
// verdict: holds
// says: a run has an inconsistent space of 1 in unit 2
// says: add 'assert not [false]_1'
// $ check --runs 20 --units 2
// says: a run has an inconsistent space of 1 in unit 2
