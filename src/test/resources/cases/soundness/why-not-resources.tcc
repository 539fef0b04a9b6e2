// A guard that counts does not always hold, what was taken is not there, and each occurrence counts.
const Agents = {ann}
linear r, s, t
def Mint = tell(t)
run unless (count(r) = 0) next tell(a)
 || [tell(s) || ask(s, skip)]_ann
 || Mint || Mint

// $ why-not a --units 2 --format text
// shows: was cancelled in unit 1 by its guard count(r) = 0
// $ why-not s --format text
// shows: s was there, but in the space of ann
// $ why-not 't and t and t' --format text
// shows: it told only t, t, which does not give t and t and t
