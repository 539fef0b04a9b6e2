// What would have come in a later round of the loop is missed too, and what it lacked is followed.
input any go
run tell(on) || ask(go, next^3 tell(off))
assert on -> eventually off

// $ check --all --absences --format text
// exit: 1
// shows: [✗ go did not arrive]
