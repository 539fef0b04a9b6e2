// tccp: a stream grows by an element a unit, and a reader keeps up with every other element.
calculus tccp
def Count(s, n) = (local rest) (tell(s = [n | rest]) || Count(rest, n + 1))
def Read(s) = sum v, rest: ask(s = [v, _ | rest], Read(rest))
run Count(out, 0) || Read(out)
assert not (last(out) < 0)
