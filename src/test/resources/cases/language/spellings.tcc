// Each alternative spelling means what the first one does.
def A ≜ when a /\ b do tell(c).
def B = ask (x /= 2 && x =< 3) then tell(d);
run A ‖ B ∥ tell(a ⊔ b) || tell(x == 6 / 2)
 || local y, z in tell(y ≥ 2 × 2 ∧ z = −1)
 || (∏ i ∈ 1..2: tell(p(i))) || (∑ i ∈ {7}: tell(q(i)))
 || unless e next tell(f) || star tell(g) || ask(¬ (x = 4) ∨ e, tell(h))
% A line that starts with a per cent sign is a comment.
/* So is this. */

// $ run --units 2
// store 1: a ; b ; c ; d ; x = 3 ; y#1 >= 4 ; z#1 = -1 ; p(1) ; p(2) ; q(7) ; g ; h
// store 2: f
