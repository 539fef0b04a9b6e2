axiom rain -> wet
axiom wet -> slippery
run next tell(rain) || tell(dry) || (sum i in 1..3: tell(day(i)))
 || next^2 tell(slippery)

// $ why-not wet --format text
// prints: Why not wet in unit 1?
// prints: other-unit, line 3: tell(rain) is not due before unit 2
// at-most: 2
// $ why-not 'day(3)'
// reason: not-chosen ; 3
