// A symbol in one call, or in another local of the same name, leaves the integers as they are.
const Ways = {up, down}
cell last = up
def Set(to, v) = tell(to = v)
def Copy(to, v) = (local t) (tell(t = v) || tell(to = t))
def Turn = (local x) tell(x = up)
def Small(v, sign) = tell(not v > 3) || ask(v <= 3, tell(sign))
run Set(d, up) || Set(m, 3 * j) || Small(m, a) || Copy(e, down) || Copy(n, k) || Small(n, b)
 || Turn || (local x) Small(x, c) || Small(x, f) || Small(r, g) || (last := r)
 || ask(d = up and e = down, tell(h))
assert a and b and c and f and g and h

// $ run
// exit: 0
// $ slice --entails 'x#2 <= 3'
// marked: not (x#2 > 3)@1
