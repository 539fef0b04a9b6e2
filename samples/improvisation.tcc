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
def Note = sum root in {48, 53}: sum k in Triad:
  ask(bass = root, tell(pitch = root + 12 + k))
def Solo = Note || unless (cue) next Solo

run Bass || Solo || next^6 * tell(cue)
 || whenever cue do next tell(applause)

assert pitch >= 60 or once cue
assert applause -> not pitch >= 60
