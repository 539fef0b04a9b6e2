input any a
run skip
assert a -> next^1000000000 a

// $ check --all
// exit: 3
// says: too large to translate
// $ run --units 50 --seed 1
// violation:
