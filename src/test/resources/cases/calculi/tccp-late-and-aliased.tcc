// An array of streams draws no warning, a stream with another name has one row, and an else says what came too late.
calculus tccp
def G(q) = tell(q = [1 | _])
run G(s[1]) || tell(v = w, w = [4 | _])
 || tell(a) || now a then tell(good) else skip
assert not (last(s[1]) = 0)

// $ why-not good --format text
// prints: Why not good in unit 1?
// prints:   not-chosen, line 5: the now on line 5 took its else in unit 1: the unit began without a, which is told then and seen a unit later
// $ run --filter w --format text
// prints: tccp-late-and-aliased.tcc: timeline
// prints: unit 1; filtered by w
// prints:
// prints: unit   1
// prints: v = w  #
// prints: w      4
// $ run --filter v --format text
// prints: tccp-late-and-aliased.tcc: timeline
// prints: unit 1; filtered by v
// prints:
// prints: unit   1
// prints: v      4
