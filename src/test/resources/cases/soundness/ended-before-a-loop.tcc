// What a watching or an unless ended is in the explanation of a loop with its input, however far off it was, and
// whatever waits in the loop.
const Kind = 1
input 1: start
input 3: stop
def Wait(n) = if n > 0 then next Wait(n - 1) else tell(off)
def Play = tell(on) || (
    ask(Kind = 1, do next^9 tell(off) watching stop)
 || ask(Kind = 2, do Wait(12) watching stop)
 || ask(Kind = 3, next^2 unless (stop) next next^7 tell(off))
 || ask(Kind = 4, do next^3 tell(off) watching stop || next^8 skip))
run ! ask(start, Play)
assert on -> eventually off

// $ check --all --absences --format text
// exit: 1
// shows: [✗ preempted]  ← stop (input)
// $ check --all --absences --format text --set Kind=2
// exit: 1
// shows: [✗ preempted]  ← stop (input)
// $ check --all --absences --format text --set Kind=3
// exit: 1
// shows: [✗ cancelled]  ← stop (input)
// $ check --all --absences --format text --set Kind=4
// exit: 1
// shows: [✗ preempted]  ← stop (input)
