// whenever waits across units, and fires once.
input 3..4: go
run whenever go do tell(went) || ![1, ] tell(on) || *[2, 3] tell(late)

// $ run --units 4
// store 1:
// store 2: on
// store 3: go ; went ; on ; late
// store 4: go ; on
// $ slice --units 3 --mark went
// keeps 3: whenever go do tell(went) ; tell(went)
// arrows 3: go 0>1
