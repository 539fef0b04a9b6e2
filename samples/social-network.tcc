// A social network. Each member has a space, and a post reaches the feeds of its author's friends a unit later.
// A member passes on what is meant for everyone. Eve is Bob's friend, but not Ann's.
// Source: our own, in the spatial CCP of Knight, Palamidessi, Panangaden and Valencia.
// Try: run to unit 3, and tick feed(party, everyone) in Eve's space to see how it got there.
const Members = {ann, bob, eve}
const Posts = {party, diary}
const Audiences = {everyone, friends}

def Deliver(to, p, audience) = extrude [tell(feed(p, audience))]_to
def Publish = par p, audience, f: ask(post(p, audience) and friend(f), next Deliver(f, p, audience))
def Share = par p: ask(feed(p, everyone), tell(post(p, everyone)))
def Member = ! (Publish || Share)

input 1: [post(party, everyone) and post(diary, friends)]_ann

run [Member || ! tell(friend(bob))]_ann
 || [Member || ! tell(friend(eve))]_bob
 || [Member]_eve

assert not [exists audience. feed(diary, audience)]_eve
assert [post(party, everyone)]_ann -> next^2 [feed(party, everyone)]_eve
