// A lift that serves three floors, one call at a time. Check 14 units.
const Top = 2
cell floor = 0
cell goal = 0
cell busy = 0

def Call = skip + sum f in 0..Top:
  ask(busy = 0, tell(press(f)))
def Take = par f in 0..Top:
  ask(press(f), (goal := f) || (busy := 1))
def Motor =
     ask(busy = 1 and floor < goal and shut, tell(rise))
  || ask(busy = 1 and floor > goal and shut, tell(sink))
def Shaft =
     ask(rise, floor := floor + 1)
  || ask(sink, floor := floor - 1)
def Shut = tell(shut)
  || ask(arrived, next Open(2))
  || unless (arrived) next Shut
def Open(n) = tell(open)
  || ask(n > 1, next Open(n - 1))
  || ask(n = 1, (busy := 0) || next Shut)
def Sensor =
  ask(busy = 1 and floor = goal and shut, tell(arrived))

run ! Call || ! Take || ! Motor
 || ! Shaft || Shut || ! Sensor

assert floor >= 0 and floor <= 2
assert (open or shut) and not (open and shut)
assert open -> floor = goal and busy = 1 and not (rise or sink)
assert (prev arrived -> open) and (prev^2 arrived -> open) and (prev^3 arrived -> shut and busy = 0)
assert (prev press(2) -> goal = 2 and busy = 1) and (prev press(0) -> goal = 0)
assert prev^3 (press(2) and floor = 0) -> arrived
assert prev^2 (press(0) and floor = 1) -> arrived
assert prev (press(1) and floor = 1) -> arrived
assert busy = 0 -> floor = goal and not (arrived or rise or sink)
assert busy = 1 -> once (press(0) or press(1) or press(2))
