// A crossing that shows green and walk together.
// Source: traffic-light.tcc, with a bug of our
// own.
// Try: run to unit 12. The assertion stops the
// run and shows the slice.

input 2: button
input 4..5: button

def Green = tell(green)
         || ask(button, next Amber)
         || unless (button) next Green
def Amber = tell(amber) || next Walk
def Walk  = tell(red) || tell(walk)
         || ask(button, next Walk)
         || unless (amber) next Clear
def Clear = tell(red) || next Green

def Clock(n) =
  tell(time = n) || next Clock(n + 1)

run Green || Clock(0)
assert not (green and walk)
assert walk -> prev (amber or walk)
