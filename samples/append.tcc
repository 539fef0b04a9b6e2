// Append, called before its lists are known.
// They arrive a piece at a time, and so does
// the result.
// Source: our own version of the first program
// of concurrent logic programming.
// Try: run to unit 1, tick the value of whole,
// and see that other plays no part in it.

def Append(x, y, z) =
    ask(x = [], tell(z = y))
  + sum h, t: ask(x = [h | t], (local r)
      (tell(z = [h | r]) || Append(t, y, r)))

run Append(front, back, whole)
 || tell(front = [1 | rest])
 || tell(other = [7, 8])
 || tell(rest = [2])
 || tell(back = [3, 4])

assert prev true or whole = [1, 2, 3, 4]
