// What is known is true, so what one agent knows can contradict what another might, and can fix a value with it.
calculus epistemic
const Agents = {a, b}
run tell([x = 1]_a) || tell([y > 3]_a and [y < 5]_b)
 || tell([p]_a) || tell([p -> q]_b)
assert consistent([x = 2]_b)

// $ check --all
// exit: 1
// $ slice
// marked: [x = 1]_a@1
// $ slice --conflicts '[y = 3]_b'
// marked: [y > 3]_a@1
// $ run --values
// exit: 1
// values 1: y = 4
// $ why-not '[q]_a' --format text
// prints: Why not [q]_a in unit 1?
// prints:   other-space, line 5: p -> q is there, but in the space of b, not in the space of a
