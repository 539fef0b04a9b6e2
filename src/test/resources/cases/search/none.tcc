run skip

// $ check
// exit: 2
// says: no assertions
