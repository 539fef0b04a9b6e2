// Equal inputs are occurrences of their own, each from its line.
linear t
input 1: t
input 1: t and t
run ask(t, skip)

// $ slice --mark t --format text
// prints: linear-inputs.tcc: slice on t in unit 1
// prints: 0 kept of 1 step in 1 unit
// prints:
// prints: Unit 1
// prints:        line 4   input   [✓ t]
// prints:        line 4   input   [✓ t]
