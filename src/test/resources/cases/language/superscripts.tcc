// A dead key raises only the first digit, and may leave the ^ as well.
run next¹0 tell(a) || next^² tell(b) || unless (c) next³ tell(d) || tell(not c)

// $ run --units 11
// store 3: b
// store 4: d
// store 11: a
