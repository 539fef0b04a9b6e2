cell count = 0
input 1: up
run ! ask(up,
          count := count + 1)
 || ! tell(x > count)
 || ! sum v in 0..1000000000: ask(y = v, tell(seen(v)))

// $ why-not 'count = 2' --units 3
// reason: too-weak ; 4
// reason: blocked ; 4
// $ why-not 'x > 5' --units 3
// reason: too-weak ; 5
// $ why-not 'seen(4)' --units 2 --format text
// prints: Why not seen(4) in unit 2?
// prints: blocked, line 6: the ask on line 6 waited in unit 2 for a value for y
// $ why-not up --units 2
// reason: other-unit ; 2
