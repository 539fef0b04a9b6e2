// A factor oracle learns a melody, a note in
// each unit, and then improvises: it plays on,
// or jumps back to where the same notes came
// before.
// Source: our own, after the algorithm of
// Allauzen, Crochemore and Raffinot (1999).
// Try: run to unit 20 with the random
// schedule, and tick a note to see what was
// learnt for it.

const Melody = [60, 62, 62, 62, 60, 60, 62]
const N = size(Melody)

// State k has heard k notes. An edge to 0 is
// no edge.
cell to[0..N, Melody] = 0
cell link[0..N] = -1

def Follow(i, k, n) =
  if k < 0 then (link[i] := 0)
  else if to[k, n] > 0
  then (link[i] := to[k, n])
  else ((to[k, n] := i)
    || sum j: ask(link[k] = j, Follow(i, j, n)))

def Learn(i) =
  if i > N then Play(0)
  else (tell(heard(Melody[i - 1]))
    || Follow(i, i - 1, Melody[i - 1])
    || next Learn(i + 1))

def Sound(k) =
  tell(note(Melody[k])) || next Play(k + 1)
def Play(k) = ask(k < N, Sound(k))
  + sum j: ask(link[k] = j and j >= 0, Sound(j))

run Learn(1)
assert forall k in 0..N: link[k] < k
