axiom not wet -> not rain
run ask(go, tell(rain))

// $ why-not wet
// reason: blocked ; 2
