def Either(c) = ask(c or b, skip)
run Either([a]_1) || tell(b)

// $ run
// exit: 2
// says: :1:17: [a]_1 stands under or
