input 2: press
def Door = ask(press, tell(opening))
def Light = ask(press, tell(lamp))
run ! Door || ! Light
assert (opening -> press) and (press -> opening and lamp)
assert (chime -> prev press) and (prev press -> chime)

// $ diagnose --units 4
// exit: 1
// fix: def Door = ask(press, (tell(opening) || next tell(chime)))
