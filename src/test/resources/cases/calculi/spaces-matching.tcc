// A match takes values from one space to another, and may name the agent.
const Agents = {ann, bob}
run tell(friend(bob))
 || [tell(post(1)) || tell(post(2)) || tell(x = 3) || tell(y > x and y < 5)]_bob
 || (par a, p: ask(friend(a) and [post(p)]_a, [tell(seen(p))]_ann))
 || (sum v: ask([y = v]_bob, tell(z = v)))
 || [sum v in 0..1000000000: ask(x = v, extrude tell(got(v)))]_bob
 || [ask(friend(bob), tell(knows))]_ann

// $ run --values
// values 1: [y = 4]_bob ; z = 4
// $ slice --mark '[seen(2)]_ann'
// atoms 1: friend(bob) ; [post(2)]_bob ; [seen(2)]_ann
// $ slice --mark 'got(3)'
// keeps 1: [tell(x = 3)]_bob ; [ask(x = 3, extrude tell(got(3))) + •]_bob ; tell(got(3))
// $ slice --conflicts '[y = 7]_bob'
// marked: [y < 5]_bob@1
// $ why-not '[knows]_ann'
// reason: blocked ; 8
// $ why-not '[friend(bob)]_ann'
// reason: other-space ; 3
