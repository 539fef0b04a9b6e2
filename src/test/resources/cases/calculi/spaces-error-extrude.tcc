def P = ↑ tell(b)
run P

// $ run
// exit: 2
// says: :1:9: this extrude is at the top
