// The last unit of a loop preempts too, although no unit follows it in the record.
input any stop
run ! do (tell(on) || next^2 tell(off)) watching stop
assert on -> eventually off

// $ check --all --absences --format text
// exit: 1
// shows: [✗ preempted]  ← stop (input)
