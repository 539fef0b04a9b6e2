axiom base -> item(9)
run tell(base, edge(1, 2), offer(1), offer(2))
 || (par a, b: ask(edge(a, b), tell(path(a, b))))
 || (sum k: ask(offer(k), tell(took(k))))
 || (par k: ask(item(k), tell(got(k))))
 || next (tell(x = 1, x = 2, p(3, 4), p(5, 6)) || (par v: ask(x = v, tell(read))) || par v: ask(p(v, 4), tell(q(v))))

// $ run --units 2
// store 1: base ; edge(1, 2) ; offer(1) ; offer(2) ; path(1, 2) ; took(1)
// store 2: x = 1 ; x = 2 ; p(3, 4) ; p(5, 6) ; q(3)
// $ why-not 'path(2, 3)'
// reason: blocked ; 3
// $ why-not took(2)
// reason: not-chosen ; 4
// $ why-not got(9)
// reason: blocked ; 5
