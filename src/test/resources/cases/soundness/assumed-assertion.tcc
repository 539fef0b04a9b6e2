// The assertion only repeats an assumption.
input any a
run ! ask(a, tell(b))
assume eventually a
assert eventually a

// $ check --all --format text
// says: line 4
// shows: but that is hollow: the assertion on line 5 only repeats the assumption on line 4
