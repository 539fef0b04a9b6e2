// DNA-damage repair by p53 and Mdm2, with two
// bugs of our own.
// Source: p53.tcc, our reading of De Maria,
// Despeyroux and Felty (2014).
// Try: diagnose up to unit 12, mend the first
// suspect, and diagnose again.

const Damage = 1
cell damage = Damage
cell p53 = 0
cell mdm2 = 1

def Rules =
    // no Mdm2 brings p53
    ask(mdm2 = 0 and p53 = 0, p53 := 1)
    // p53 brings Mdm2
  + ask(p53 = 1 and mdm2 = 0, mdm2 := 1)
    // Mdm2 removes p53
  + ask(mdm2 = 1 and p53 = 1, p53 := 0)
    // damage removes Mdm2
  + ask(damage >= 0 and mdm2 = 1, mdm2 := 0)
    // p53 repairs the damage and is used up
  + ask(p53 = 1 and damage > 0,
        (damage := 0) || (p53 := 1))
    // no damage brings Mdm2
  + ask(damage = 0 and mdm2 = 0, mdm2 := 1)

run ! Rules

// A repair uses p53 up.
assert not (prev damage = 1
            and damage = 0 and p53 = 1)
// Only damage removes Mdm2.
assert not (prev (damage = 0 and mdm2 = 1)
            and mdm2 = 0)
