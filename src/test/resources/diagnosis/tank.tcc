// A tank whose pump keeps the level between two marks. Check 16 units.
cell level = 3
cell pump = 0
cell dry = 0

def Use = skip + tell(draw)
def Flow =
     ask(pump = 1, tell(fill))
  || ask(fill, unless (draw) next tell(rose))
def Gauge = ask(rose, level := level + 1)
  || ask(fell, level := level - 1)
def Drain =
  ask(draw and level > 2, unless (fill) next tell(fell))
def Control =
     ask(level <= 2 and pump = 0, pump := 1)
  || ask(level >= 5 and pump = 1, pump := 0)
def Lamps = ask(level <= 2, tell(low))
  || ask(level >= 5, tell(high))
def Count = ask(low, dry := (dry + 1) mod 4)
  || ask(high, dry := 0)

run ! Use || ! Flow || ! Gauge
 || ! Drain || ! Control
 || ! Lamps || ! Count

assert level >= 1 and level <= 7
assert (low -> level <= 2) and (level <= 2 -> low)
assert (high -> level >= 5) and (level >= 5 -> high)
assert prev low -> pump = 1
assert prev high -> pump = 0 and dry = 0
assert prev (pump = 1 and not draw) -> rose
assert prev (level = 3 and rose) -> level = 4
assert prev (level = 4 and fell) -> level = 3
assert fell -> prev (draw and pump = 0)
assert prev (draw and pump = 0 and level = 3) -> fell
assert prev (pump = 1 and not high) -> pump = 1
