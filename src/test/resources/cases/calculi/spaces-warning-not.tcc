assert [not z]_1
run next [tell(z)]_1

// $ run
// exit: 1
// says: for its absence, put the not outside the brackets
