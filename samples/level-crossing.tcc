// A level crossing. Where the train is and how
// the gate stands are streams, and a controller
// follows the one to make the other.
// Source: our own, in the tccp of de Boer,
// Gabbrielli and Meo.
// Try: run to unit 20, and read both streams in
// the timeline. Then press Check.

calculus tccp
const Places = {far, near, on}
const Positions = {up, down}

def Away(t) = (local r) (tell(t = [far | r])
  || (Approach(r) + Away(r)))
def Approach(t) = (local r)
  (tell(t = [near | r]) || next^3 Cross(r))
def Cross(t) = (local r)
  (tell(t = [on | r]) || next^4 Away(r))

def Control(t, g) = sum place, r:
  ask(t = [place | r], (local h)
    (now place = far
       then tell(g = [up | h])
       else tell(g = [down | h])
     || Control(r, h)))

run Away(train) || Control(train, gate)

assert last(train) = on -> last(gate) = down
assert last(train) = on
  -> eventually last(gate) = up
