input any a
input 2: a
assume not a
run skip

// $ run --units 3
// says: line 3: this run breaks the assumption not a in unit 2
