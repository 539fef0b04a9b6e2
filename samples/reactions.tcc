// A reaction system for a gene that its own
// protein switches off. A product lasts one
// unit, and is made only if no inhibitor is
// there.
// Source: our own, in the style of Ehrenfeucht
// and Rozenberg's reaction systems.
// Try: run to unit 5, and ask Why not rna.

input 1..12: signal
input 9: drug

def React(reactant, inhibitor, product) =
  ! ask(reactant,
        unless (inhibitor) next tell(product))

run React(signal, protein, active)
 || React(active, protein, rna)
 || React(rna, drug, protein)

assert protein -> prev rna
assert rna -> not prev protein
