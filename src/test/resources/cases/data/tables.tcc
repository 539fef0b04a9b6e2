const Scale = [60, 62, 64]
const Moves = [[up, down], [down, up]]
const Directions = {up, down}
var i in 0..2
var j in 0..1
def Play(t) = tell(last = t[size(t) - 1], some = t[i])
run tell(pitch = Scale[i], pitch > 62) || ask(i = 2, tell(highest)) || Play([1, 2, 3])
 || tell(Moves[j][1] = up) || ask(j = 1, tell(second))
 || (par n in Scale: tell(note(n)))
 || next (tell(k = 7) || ask(Scale[k] = Scale[k + 0], tell(same)) || ask(Scale[k] = 60, tell(wrong)))

// $ run --units 2
// store 2: k = 7 ; same
// $ slice --mark highest --mark second
// atoms 1: pitch = Scale[i] ; pitch > 62 ; highest ; Moves[j, 1] = up ; second
