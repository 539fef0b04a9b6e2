// The muddy children, with a bug: two of them know in the first round, when nobody should.
// Source: the muddy children puzzle, in the epistemic CCP of Knight, Palamidessi, Panangaden and Valencia.
// Try: run to unit 1. The slice shows what the first child saw.
calculus epistemic
const Children = 1..3
const Muddy = 2
var mud in 0..1
let Forehead(j) = if j <= Muddy then 1 else 0

def See(i) = par j in Children: if j >= i then tell([mud[j] = Forehead(j)]_i)
def Hear(i, least) = tell([(sum j in Children: mud[j]) >= least]_i)
def Answer(i) = ask([mud[i] = 1]_i, tell(knows(i)))
def Round(k) = tell(round(k))
  || (par i in Children: (See(i) || Hear(i, k) || Answer(i)))
  || unless (exists i in Children: knows(i)) next Round(k + 1)

run Round(1)

assert forall i in 1..Muddy: (knows(i) -> round(Muddy)) and (round(Muddy) -> knows(i))
