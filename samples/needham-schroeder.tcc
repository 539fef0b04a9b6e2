// The Needham-Schroeder public-key protocol,
// one session each, with Lowe's repair: Bob's
// answer names Bob.
// Source: our own model of the protocol of
// Needham and Schroeder (1978), and of Lowe
// (1995).
// Try: run to unit 1, and press Check.

const Agents = {alice, bob, eve}
const Nonces = {na, nb}

// enc(k, m) can be opened by k alone.
def Alice(peer) = tell(chose(peer))
  || tell(sent(enc(peer, [na, alice])))
  || sum n: ask(net(enc(alice, [na, n, peer])),
       tell(sent(enc(peer, [n]))))

def Bob = sum n, peer:
  ask(net(enc(bob, [n, peer])),
      tell(sent(enc(peer, [n, nb, bob])))
   || ask(net(enc(bob, [nb])),
          tell(trusts(peer))))

// Eve is the network. She passes messages on,
// opens her own, and makes new ones of their
// parts.
def Forge(m) =
  tell(net(enc(alice, m)), net(enc(bob, m)))
def Eve = tell(forall a in Agents: knows(a))
  || (par m: ask(sent(m), tell(net(m))))
  || (par m: ask(sent(enc(eve, m)),
        tell(open(m))))
  || (par h, t: ask(open([h | t]),
        tell(knows(h), open(t))))
  || (par x: ask(knows(x), Forge([x])))
  || (par x, y: ask(knows(x) and knows(y),
        Forge([x, y])))
  || (par x, y, z:
        ask(knows(x) and knows(y) and knows(z),
            Forge([x, y, z])))

run (Alice(bob) + Alice(eve)) || Bob || Eve

assert trusts(alice) -> chose(bob)
assert trusts(alice) -> not knows(nb)
