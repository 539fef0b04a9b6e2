// A microwave oven whose door races its start
// button.
// Source: microwave.tcc, with a bug of our own.
// Try: run to unit 10, and all seems well; then
// press Diagnose.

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
   + ask(start and door = shut, Cook(3))
def Lamp =
  ask(heat or door = ajar, tell(lamp))

run Door || ! Panel || ! Lamp
assert not (heat and door = ajar)
