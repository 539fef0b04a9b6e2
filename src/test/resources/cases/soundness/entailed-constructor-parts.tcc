// An index takes the term that is written for its part, or else that part of the variable.
axiom go -> u = [2 | _]
run tell(go, x > 5, x > 0 -> r = [y | q]) || tell(s = [1 | q] or s = [2 | q]) || tell(n = [] or n = [1])
 || (sum h, t: ask(r = [h | t], tell(written(h, t))))
 || (sum h, t: ask(s = [h | t], tell(either(h, t)) || ask(h > 0, tell(positive)) || ask(h > 1, tell(wrong))))
 || (sum h, t: ask(u = [h | t], tell(t = [7]) || ask(u = [2, 7], tell(first(h)))))
 || (sum h: ask(n = [h | _], tell(wrong)))

// $ run
// store 1: go ; x > 5 ; x > 0 -> r = [y | q] ; s = [1 | q] or s = [2 | q] ; n = [] or n = [1] ; written(y, q) ; either(s.1, q) ; positive ; u.2 = [7] ; first(2)
// $ run --values
// values 1: r = [y | q] ; u = [2, 7]
// $ slice --mark positive
// atoms 1: s = [1 | q] or s = [2 | q] ; positive
// $ slice --mark 'either(s.1, q)'
// marked: either(s.1, q)@1
