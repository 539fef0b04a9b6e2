// Only what can step is said to, and an else goes by the line of its if.
def Take = sum i: ask(p(i) and i > 0, tell(q(i)))
run tell(p(0)) || Take || tell(z)
 || if z then tell(yes)
    else tell(no)

// $ why-not 'q(0)' --steps 2 --format text
// lacks: can still step
// $ why-not no --steps 1 --format text
// shows: the if on line 4 waited
