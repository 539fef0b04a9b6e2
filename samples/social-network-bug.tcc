// A social network with a bug: Ann's diary is
// for her friends, yet it reaches Eve.
// Source: our own, in the spatial CCP of Knight,
// Palamidessi, Panangaden and Valencia.
// Try: run to unit 3. The slice follows the
// diary from space to space.

const Members = {ann, bob, eve}
const Posts = {party, diary}
const Audiences = {all, friends}

def Deliver(f, p, to) =
  extrude [tell(feed(p, to))]_f
def Publish = par p, to, f:
  ask(post(p, to) and friend(f),
    next Deliver(f, p, to))
def Share = par p:
  ask(feed(p, _), tell(post(p, all)))
def Member = ! (Publish || Share)

input 1: [post(party, all)]_ann
input 1: [post(diary, friends)]_ann

run [Member || ! tell(friend(bob))]_ann
 || [Member || ! tell(friend(eve))]_bob
 || [Member]_eve

assert not [exists to. feed(diary, to)]_eve
assert [post(party, all)]_ann
  -> next^2 [feed(party, all)]_eve
