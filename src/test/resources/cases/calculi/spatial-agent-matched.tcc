// An index may be just the agent. Why-not asks for the match that names the agent it is after.
const Agents = {ann, bob}
linear order, tea
run tell(tea, [key]_bob, order(bob), order(ann))
 || (par a: ask([key]_a, tell(has(a))))
 || par w: ask(order(w) and tea,
      [tell(served)]_w)

// $ run
// store 1: [key]_bob ; order(ann) ; has(bob) ; [served]_bob
// $ why-not '[served]_ann'
// reason: blocked ; 7
