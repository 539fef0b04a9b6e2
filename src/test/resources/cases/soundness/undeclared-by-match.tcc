// Only a run can tell the index. The other guards stay within the array, or read what is told.
cell k = 0, a[0..1] = 0
def Safe(i) = ask(i < 2 and a[i] = 0, skip) || if i < 1 then ask(a[i + 1] = 0, skip)
run ! (k := (k + 1) mod 3) || ! (sum v: ask(k = v, ask(a[v] = 1, tell(bad))))
 || Safe(0) || Safe(1) || Safe(2) || tell(a[7] = 1) || ask(a[7] = 1, skip)
assert not bad

// $ check --units 2 --format text
// lacks: no cell declares
// $ check --all --format text
// shows: but that is hollow: the guard on line 4 reads a[2], which no cell declares
// says: undeclared-by-match.tcc:4:56: warning
// lacks: line 3
// lacks: a[7]
