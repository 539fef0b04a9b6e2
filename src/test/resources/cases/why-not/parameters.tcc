def Emit(s) = tell(s)
def Voice(n) = ask(cue(n), tell(note(n + 60)))
run Emit(cue0) || Voice(1) || Voice(2) || tell(cue(1))
 || ask(cue(3), Emit(end))

// $ why-not 'note(62)' --format text
// prints: Why not note(62) in unit 1?
// prints: blocked, line 2: the ask on line 2 waited in unit 1 for cue(2)
// $ why-not 'note(70)'
// reason: too-weak ; 2
// $ why-not end
// reason: blocked ; 1
// $ why-not 'nota(61)' --format text
// prints: Why not nota(61) in unit 1?
// prints: never-told: nothing in the model tells nota(61); did you mean note?
// $ why-not 'note(61)' --format text
// prints: The store does entail note(61) in unit 1; slice --entails shows why.
