// An input is seen in its own unit, unlike what is told there.
calculus tccp
input 1: a
run tell(b) || now a and b then skip else tell(late)

// $ slice --mark late --absences --format text
// shows: tell(b)  [✗ seen from unit 2]
// $ slice --mark late --absences
// lacks: a is told in unit 1
