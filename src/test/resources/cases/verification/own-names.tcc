// The newer keywords yield to a model's own names.
const any = 1
input any: assume
def invariant = tell(always(2) and next(1) and until and resting)
run
  invariant
assert always(2) and next(1) and until and resting and assume

// $ run
// violation:
