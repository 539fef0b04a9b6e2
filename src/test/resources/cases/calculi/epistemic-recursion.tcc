// Each round enters the space again, and so doubles the copies.
calculus epistemic
def Agent = [tell(alive) || next Agent]_1
run Agent

// $ run --units 12 --max-steps 1000
// exit: 3
// says: each [P]_a also runs a copy of P
