calculus tccp
cell k = 0
linear coin
var v in 0..1
input any v
invariant not a
run unless (a) next skip
 || ! skip
 || *[0, 2] skip
 || whenever a do skip
 || (do skip watching a)
 || (par i: ask(p(i), skip))
 || [skip]_1
 || tell(a and coin and p(1) and [a]_1)

// $ run
// exit: 2
// says: :2:1: tccp has no cells: a value that changes is a stream
// says: :3:1: tccp has no linear tokens
// says: :5:1: tccp has no open variables
// says: :6:1: tccp has no invariants
// says: :7:5: tccp has no unless: write 'now c then skip else next P'
// says: :8:5: tccp has no replication
// says: :9:5: tccp has no *
// says: :10:5: tccp has no whenever
// says: :11:6: tccp has no watching
// says: :12:6: tccp has no abstractions
// says: :13:5: tccp has no spaces
// says: :14:5: tccp has no spaces
