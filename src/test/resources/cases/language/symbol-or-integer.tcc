// A variable that a symbol reaches is not taken for an integer, so "not above 3" is not "at most 3".
const Ways = {up, down}
def Same(a, b) = tell(a = b)
def Pass(v) = (local t) (Same(t, v) || next Pass(t))
run Same(u, w) || next Same(w, up) || Pass(down) || tell(not u > 3) || ask(u <= 3, tell(wrong))
 || tell(exists k. p(k) and not k > 3) || ask(exists j. p(j) and j <= 3, tell(right))

// $ run --units 2
// store 1: u = w ; t#1 = down ; not (u > 3) ; p(k#1) ; not (k#1 > 3) ; right
// inconsistent:
