// One binary choice a unit and 300 distinct states. The late input keeps states of different units apart.
cell x = 0
input 1000: last
run ! ((x := (x + 1) mod 300) + (x := (2 * x) mod 300))
assert x < 300
