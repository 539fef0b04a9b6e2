// A lift that can keep a floor waiting for ever.
// Source: lift.tcc, with a bug of our own.
// Try: press Check, and step round the loop
// with F9. Then press Diagnose.

const Top = 2
const Floors = 0..Top
input any forall f in Floors: call(f)

var way in {up, down}
cell at = 0, way = up
cell lit[Floors] = 0

let Above = exists f in Floors:
  f > at and lit[f] = 1
let Below = exists f in Floors:
  f < at and lit[f] = 1

def Button(f) =
  ask(call(f) and at != f, lit[f] := 1)
  || ask(call(f) and at = f, tell(open))
def Serve = sum f in Floors: ask(at = f,
  if lit[f] = 1
  then (tell(open) || lit[f] := 0)
  else Move)
def Move =
  if Above and (way = up or not Below)
  then (at := at + 1 || way := down)
  else if Below
  then (at := at - 1 || way := down)

run ! Serve || par f in Floors: ! Button(f)

assert at in Floors
assert forall f in Floors:
  call(f) -> eventually (open and at = f)
