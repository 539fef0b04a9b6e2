// A formula that is too large leaves the others their verdicts.
input any a
run ! ask(a, next tell(b))
assert b -> prev a
assert exists i in 1..40: (next^i a and next^(i + 40) a)

// $ check --all --each --format text
// exit: 3
// prints: line 4: assert b -> prev a
// prints: holds: no run of any length violates it (2 states)
// says: too large to translate
