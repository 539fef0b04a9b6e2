// Two streams merged into one, in whichever
// order their elements are taken.
// Source: our own version of the merge of
// concurrent logic programming.
// Try: run to unit 1 with the random schedule
// and a few seeds, and watch the value of
// both.

def Count(i, last, s) =
  if i > last then tell(s = [])
  else (local t)
    (tell(s = [i | t]) || Count(i + 1, last, t))

def Pass(h, t, other, z) = (local r)
  (tell(z = [h | r]) || Merge(t, other, r))
def Merge(x, y, z) =
    ask(x = [] and y = [], tell(z = []))
  + sum h, t:
      ( ask(x = [h | t], Pass(h, t, y, z))
      + ask(y = [h | t], Pass(h, t, x, z)))

run Count(1, 2, low) || Count(11, 12, high)
 || Merge(low, high, both)

// Nothing is lost, and no stream is reordered.
assert prev true or both = [_, _, _, _]
assert not both = [2 | _]
