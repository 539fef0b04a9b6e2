axiom [a]_1
cell k = 0
run tell([a]_1 or b)
 || if [a]_1 then skip
 || ask(exists x. [p(x)]_1 and p(x), skip)
 || extrude skip
 || [k := 1]_1

// $ run
// exit: 2
// says: :1:1: [a]_1 stands in an axiom
// says: :3:5: [a]_1 stands under or
// says: :4:5: [a]_1 stands in the condition of an if, but what is in a space must be a conjunct; write 'ask([a]_1, P)' to wait for it
// says: :5:5: this existential is over several spaces
// says: :6:5: this extrude is at the top
// says: :7:6: cells belong to the top
