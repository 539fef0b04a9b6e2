// What two agents know cannot disagree, and a copy outside tells an atom of its own.
calculus epistemic
run [tell(p(1))]_1 || tell([[p(1)]_1]_1) || (par v: ask([p(v)]_1, tell(q(v))))
 || next (tell([x = 1]_1 and [x = 2]_2) || [ask(q(5), tell(a))]_3)

// $ run --units 2
// store 1: [p(1)]_1 ; p(1) ; q(1)
// store 2: [x = 1]_1 ; [x = 2]_2 ; [a]_3 ; a
// inconsistent: 2
// $ slice --entails 'p(1)'
// marked: [p(1)]_1@1 ; p(1)@1
// $ slice --units 2 --mark '[[a]_3]_3'
// atoms 2: [x = 1]_1 ; [x = 2]_2 ; [a]_3
// $ why-not '[p(1)]_2'
// reason: other-space ; 3
