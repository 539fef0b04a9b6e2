cell c = 0
def Read = ask(c = 0, tell(b))
run [Read || extrude ask(c = 0, tell(a))]_1 || [tell(x = 4)]_2

// $ run
// says: :2:12: warning: the cell c belongs to the top
// store 1: c = 0 ; a ; [x = 4]_2
// $ run --watch '[x]_2' --filter none --format text
// prints: spaces-warning-cell.tcc: timeline
// prints: unit 1; filtered by none
// prints:
// prints: unit   1
// prints: [x]_2  4
// $ slice --mark 'x = 4'
// says: did you mean [x = 4]_2?
