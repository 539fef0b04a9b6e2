// The muddy children, with a bug: two of them
// know in the first round, when nobody should.
// Source: the muddy children puzzle, in the
// epistemic CCP of Knight and others.
// Try: run to unit 2. The slice shows what they
// saw.

calculus epistemic
const Kids = 1..3
const Muddy = 2
var mud in 0..1
let Face(j) = if j <= Muddy then 1 else 0

def See(i) = par j in Kids:
  if j >= i then tell([mud[j] = Face(j)]_i)
def Hear(i, k) =
  tell([(sum j in Kids: mud[j]) >= k]_i)
def Answer(i) =
  ask([mud[i] = 1]_i, tell(knows(i)))
def Round(k) = tell(round(k))
  || par i in Kids:
       (See(i) || Hear(i, k) || Answer(i))
  || unless (exists i in Kids: knows(i))
       next Round(k + 1)

run Round(1)

assert forall i in Kids:
  knows(i) -> prev round(Muddy - 1)
assert round(Muddy) -> knows(1)
