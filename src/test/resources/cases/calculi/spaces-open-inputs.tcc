// An open input may arrive in a space. One that is linear may be gone by the time an assumption is tested.
const Agents = {ann, bob}
linear coin
var x in 0..1
input any forall a in Agents: [press]_a, [[x]_1]_bob, coin
run ![ask(press, tell(rung))]_ann || !ask(coin, tell(paid))
assume not coin
assert not ([rung]_ann and [[x = 1]_1]_bob and paid and not [press]_bob)

// $ check --all
// exit: 1
// violation: 1 ; 8
// $ find 'press'
// exit: 1
// $ why-not '[rung]_ann'
// reason: blocked ; 6
