// A social network. Each member has a space, and
// a post reaches the author's friends a unit
// later. They share what is meant for everyone.
// Source: our own, in the spatial CCP of Knight,
// Palamidessi, Panangaden and Valencia.
// Try: run to unit 3, and tick the party in
// Eve's feed to see how it got there.

const Members = {ann, bob, eve}
const Posts = {party, diary}
const Audiences = {all, friends}

def Deliver(f, p, to) =
  extrude [tell(feed(p, to))]_f
def Publish = par p, to, f:
  ask(post(p, to) and friend(f),
    next Deliver(f, p, to))
def Share = par p:
  ask(feed(p, all), tell(post(p, all)))
def Member = ! (Publish || Share)

input 1: [post(party, all)]_ann
input 1: [post(diary, friends)]_ann

run [Member || ! tell(friend(bob))]_ann
 || [Member || ! tell(friend(eve))]_bob
 || [Member]_eve

assert not [exists to. feed(diary, to)]_eve
assert [post(party, all)]_ann
  -> next^2 [feed(party, all)]_eve
