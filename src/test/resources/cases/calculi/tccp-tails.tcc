// The tail of a stream is for a later round of the recursion to tell.
calculus tccp
def Count(s, n) = (local rest) (tell(s = [n | rest]) || Count(rest, n + 1))
def Wait(n) = now n > 0 then tell(late) else skip
run Count(level, 0) || Wait(0)

// $ why-not 'last(level) = 0' --format text
// prints: Why not last(level) = 0 in unit 1?
// prints:   other-unit, line 3: tell(s = [n | rest]) is not due before unit 2 to give a value for level
// $ why-not 'last(level) = 9' --units 3 --format text
// prints: Why not last(level) = 9 in unit 3?
// prints:   too-weak, line 3: the stream level ends in 1, as told in unit 3
// prints:     Why not a value for rest#2 in unit 3?
// prints:       other-unit, line 3: tell(s = [n | rest]) is not due before unit 4 to give a value for rest#2
// $ why-not late --units 2 --format text
// prints: Why not late in unit 2?
// prints:   not-chosen, line 4: the now on line 4 took its else in unit 2: 0 > 0 is false
