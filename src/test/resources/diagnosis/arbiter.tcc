// Two clients share a resource, and take turns when both want it. Check 12 units.
cell turn = 0
cell owner = 2

def Idle(i) = tell(idle(i))
  || (next Idle(i) + next Wait(i))
def Wait(i) = tell(wants(i))
  || ask(grant(i), next Work(i))
  || unless (grant(i)) next Wait(i)
def Work(i) = tell(works(i))
  || next Finish(i)
def Finish(i) = tell(works(i))
  || tell(release)
  || next Idle(i)

def Grant(i) = tell(grant(i))
  || (owner := i)
  || (turn := 1 - i)
def Choose(i) =
  ask(wants(i) and (turn = i or idle(1 - i)), Grant(i))
def Arbiter =
     ask(owner = 2, Choose(0) || Choose(1))
  || ask(release, owner := 2)

run Idle(0) || Idle(1) || ! Arbiter

assert not (works(0) and works(1))
assert (works(0) -> owner = 0) and (works(1) -> owner = 1)
assert owner = 2 or works(0) or works(1)
assert (prev grant(0) -> works(0)) and (prev^2 grant(1) -> works(1) and release)
assert owner = 2 and (wants(0) or wants(1)) -> grant(0) or grant(1)
assert grant(0) and wants(1) -> (not grant(0)) since grant(1) or not prev once grant(0) or prev ((not grant(0)) since grant(1))
assert (idle(0) or wants(0) or works(0)) and (idle(1) or wants(1) or works(1))
assert not (idle(0) and (wants(0) or works(0))) and not (wants(1) and works(1))
assert prev (wants(0) and not grant(0)) -> wants(0)
assert (prev grant(0) -> turn = 1) and (prev grant(1) -> turn = 0)
