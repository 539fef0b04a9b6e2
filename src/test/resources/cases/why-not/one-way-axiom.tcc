// Nothing that only follows from hot can help to tell it, and a star that came in time is no obstacle.
axiom x > 5 -> hot
axiom hot and dry -> fire
run tell(x = 2)
 || * tell(dry)

// $ why-not hot --units 1 --depth 1 --format text
// prints: Why not hot in unit 1?
// prints: too-weak, line 4: it told only x = 2, which does not give hot
// at-most: 2
// $ why-not fire --units 1 --depth 1
// kinds: too-weak; too-weak
