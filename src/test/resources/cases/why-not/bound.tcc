// A tell that says the same in every unit is too weak, and no matter of timing.
// $ why-not 'level <= 2' --units 3 --format text
// prints: Why not level <= 2 in unit 3?
// prints:   too-weak, line 10: the cell holds level = 3, as assigned in unit 2
// prints:   other-unit, line 10: level := level + 1 helps in unit 2, not in unit 3
// prints:   too-weak, line 10: it told only t#3 = level, which does not give level <= 2; the store says level = 3, t#3 = level


cell level = 1
run ! (level := level + 1) || ! (local t) tell(t = level)
