input 2: request
run next^5 tell(reply)
assert request -> eventually reply

// $ run --units 4
// says: line 3: still owed after unit 4: eventually reply, raised in unit 2
