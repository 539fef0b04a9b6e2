// A soloist improvises over a bass line, on the
// notes of each chord, until a cue that comes
// sooner or later.
// Source: our own, in the style of the music
// models of ntcc.
// Try: run to unit 16 with the random schedule
// and a few seeds; tick a note.

const Triad = {0, 4, 7}

def Chord(root) = ![0, 3] tell(bass = root)
def Bass = Chord(48) || next^4 Chord(53)
        || next^8 Bass
def Note = sum root: ask(bass = root,
  sum k in Triad: tell(pitch = root + 12 + k))

run Bass || do always Note watching cue
 || next^6 eventually tell(cue)
 || whenever cue do next tell(applause)

assert pitch >= 60 or once cue
assert applause -> not pitch >= 60
