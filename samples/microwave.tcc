// A microwave oven that never heats with its
// door open.
// Source: our own, after the classic controller
// example of timed CCP.
// Try: tick start under Inputs, and run to
// unit 5. Then press Check: it is safe whatever
// is pressed, and for runs of every length.

var door in {shut, ajar}
cell door = shut

input any start, pull, push
assume not (pull and push)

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
