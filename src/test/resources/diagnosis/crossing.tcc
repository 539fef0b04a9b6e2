// A level crossing: the gate is down while a train passes. Check 16 units.
def Far = tell(far)
  || (next Far + next Near)
def Near = tell(near)
  || tell(approach)
  || next^3 Passing
def Passing = tell(passing)
  || (next Passing + next Gone)
def Gone = tell(leave)
  || next^2 Far

def Controller =
     ask(approach, next tell(lower))
  || ask(leave, tell(raise))
def Up = tell(up)
  || ask(lower, next Down)
  || unless (lower) next Up
def Down = tell(down)
  || ask(raise, next Up)
  || unless (raise) next Down
def Bell = ask(lower or down, tell(bell))
def Road = ask(up and far, tell(cars))

run Far || Up || ! Controller
 || ! Bell || ! Road

assert passing -> down and prev down
assert (up or down) and not (up and down)
assert far -> up and cars
assert cars -> far
assert (bell -> down or prev near) and (down or prev near -> bell)
assert prev leave -> up
assert prev^3 near -> passing
assert prev passing -> passing or leave
assert prev far -> far or near
assert prev^2 leave -> far
assert near -> up and prev far
