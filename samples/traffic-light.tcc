// A crossing whose walk light times out unless
// the button is held.
// Source: our own, after the time-out examples
// of timed CCP.
// Try: run to unit 12 and tick green, to see the
// absence that caused it.

input 2: button
input 4..5: button

def Green = tell(green)
         || ask(button, next Amber)
         || unless (button) next Green
def Amber = tell(amber) || next Walk
def Walk  = tell(red) || tell(walk)
         || ask(button, next Walk)
         || unless (button) next Clear
def Clear = tell(red) || next Green

def Clock(n) =
  tell(time = n) || next Clock(n + 1)

run Green || Clock(0)
assert not (green and walk)
assert walk -> prev (amber or walk)
// The time has no bound, so Check cannot end:
// use Run > Check up to the target unit.
