// A microwave oven that never heats with its
// door open.
// Source: our own, after the classic controller
// example of timed CCP.
// Try: check the assertions up to unit 10. In
// unit 7 the door is pulled just as start is
// pressed.

var door in {shut, ajar}
cell door = shut

input 1: start
input 7: start and pull
input 9: push

def Door = ! ask(pull, door := ajar)
        || ! ask(push, door := shut)
def Cook(n) = unless (cancel) next
    (tell(heat) || ask(n > 1, Cook(n - 1)))
def Panel =
     ask(pull, tell(cancel))
  || ask(start and door = shut, Cook(3))
def Lamp =
  ask(heat or door = ajar, tell(lamp))

run Door || ! Panel || ! Lamp
assert not (heat and door = ajar)
