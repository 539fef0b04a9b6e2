// The effort is a factor within bounds.
run tell(u < v and v < w and 3 * u + 5 * v = 7 * w + 1 and 2 * u + 11 * w = 4 * t) || ask(u < w, tell(less))

// $ run
// exit: 0
// $ run --effort 0
// exit: 2
// says: between 0.001 and 1,000
