// A level crossing. The train's position and the gate's are streams, and the controller follows the one to make the other.
// Source: our own, in the tccp of de Boer, Gabbrielli and Meo.
// Try: run to unit 20, and read both streams in the timeline; then Check with no bound.
calculus tccp
const Places = {far, near, inside}
const Positions = {up, down}

def Away(s) = (local rest) (tell(s = [far | rest]) || (Approach(rest) + Away(rest)))
def Approach(s) = (local rest) (tell(s = [near | rest]) || next^3 Cross(rest))
def Cross(s) = (local rest) (tell(s = [inside | rest]) || next^4 Away(rest))

def Control(t, g) = sum place, rest: ask(t = [place | rest], (local more) (
    now place = far
      then tell(g = [up | more])
      else tell(g = [down | more])
    || Control(rest, more)))

run Away(train) || Control(train, gate)

assert last(train) = inside -> last(gate) = down
assert last(train) = inside -> eventually last(gate) = up
