// Each unit that an answer names is right.
cell n = 0
input 2: go
input 1: stop
def Late = tell(a)
def Count(i) = tell(p(i)) || next^2 Count(i + 1)
run ! (n := n + 1)
 || (whenever go do next Late) || next^5 Late
 || next ask(go, next tell(b))
 || next Count(0)
 || do next tell(c) watching stop

// $ why-not 'n = 1' --format text
// shows: n := n + 1 has its effect in unit 2, not in unit 1
// $ why-not a --format text
// shows: tell(a) is due in unit 6
// lacks: not due before
// $ slice --missing b --format text
// shows: [✗ not due before unit 3]
// $ why-not 'p(2)' --format text
// shows: tell(p(i)) is not due before unit 6 to give p(2)
// $ why-not c --format text
// shows: the watching on line 11 ended it in unit 1, on stop
// lacks: due
