// A reaction system of our own, after the response of a cell to heat. Check 10 units.
def Weather = tell(stress) + tell(calm)
def Keep(x) = ask(x, next tell(x))

def Damage =
     ask(protein and stress, next tell(misfolded))
  || Keep(protein)
def Activate =
     ask(factor and misfolded, next tell(trimer))
  || ask(factor, unless (misfolded) next tell(factor))
def Bind =
  ask(trimer, next tell(bound))
def Express =
     ask(bound, next tell(chaperone))
  || ask(bound, unless (chaperone) next tell(bound))
  || ask(bound and chaperone, next tell(factor))
def Repair =
     ask(misfolded, unless (chaperone) next tell(misfolded))
  || ask(misfolded and chaperone, next tell(refolded))
def Signal = ask(trimer or bound, tell(alert))

run tell(protein and factor) || ! Weather
 || ! Damage || ! Activate || ! Bind
 || ! Express || ! Repair || ! Signal

assert protein and (factor or trimer or bound)
assert not (factor and alert) and not (trimer and bound)
assert prev stress -> misfolded
assert misfolded -> prev (stress or misfolded and not chaperone)
assert prev (misfolded and not chaperone) -> misfolded
assert (trimer -> prev misfolded) and (prev (misfolded and factor) -> trimer)
assert (prev^2 trimer -> chaperone) and (chaperone -> prev bound)
assert (refolded -> prev (chaperone and misfolded)) and (prev (chaperone and misfolded) -> refolded)
assert prev^3 trimer -> factor
assert (alert -> not factor) and (not factor -> alert)
