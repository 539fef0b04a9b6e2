// A token that was told in another space was in the wrong one, even if it is gone.
linear t
run [tell(t) || ask(t, skip)]_1

// $ why-not t
// reason: other-space ; 3
