cell queue = []
def Push(v) = queue := [v | queue]
run Push(1) || next Push(pair(2, [3]))
 || tell(s = [1 | t]) || tell(t = u) || ask(s = [1, _ | _], tell(two)) || tell(u = [pair(x, y)])
 || ask(s != [], tell(some)) || ask(s != [_], tell(longer))
 || ask(exists h. s = [h | _] and h > 0, tell(positive))

// $ run --units 3
// store 1: queue = [] ; s = [1 | t] ; t = u ; u = [pair(x, y)] ; two ; some ; longer ; positive
// store 3: queue = [pair(2, [3]), 1]
// $ slice --mark two
// atoms 1: s = [1 | t] ; t = u ; u = [pair(x, y)] ; two
// $ slice --mark some --mark positive
// atoms 1: s = [1 | t] ; some ; positive
// $ slice --units 3 --mark 'queue = [pair(2, [3]), 1]'
// reaches: 2
