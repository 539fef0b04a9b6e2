// Either u = up or h = u tells v from u.
var d in {up}
run tell(u = up) || tell(v = [h | t]) || tell(h = u) || ask(v != u, tell(apart))

// $ slice --mark apart
// atoms 1: u = up ; v = [h | t] ; h = u ; apart
