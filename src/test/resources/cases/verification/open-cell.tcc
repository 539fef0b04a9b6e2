cell c = 0
input any c
run skip

// $ run
// exit: 2
// says: is a cell
