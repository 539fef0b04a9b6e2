// Three stars give three units at most, which takes counting them.
run * tell(a) || * tell(a) || * tell(a)
assert not (a and prev a and prev^2 a and prev^3 a)

// $ check --all
// complete: true
// $ find 'a and prev a and prev^2 a' --all
// found: 3
