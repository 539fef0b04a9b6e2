// The alternating bit protocol over a line that loses messages. Check 14 units.
cell bit = 0
cell expected = 0
cell sent = 0
cell got = 0

def Send = par b in 0..1:
  ask(bit = b, tell(out(b)))
def Line = par b in 0..1:
  ask(out(b), skip + next tell(data(b)))
def Accept(b) = tell(deliver)
  || (expected := 1 - b)
  || (got := (got + 1) mod 4)
def Receive = par b in 0..1:
     (ask(data(b) and expected = b, Accept(b))
  || ask(data(b), tell(reply(b))))
def Back = par b in 0..1:
  ask(reply(b), skip + next tell(ack(b)))
def Advance(b) = tell(done)
  || (bit := 1 - b)
  || (sent := (sent + 1) mod 4)
def Listen = par b in 0..1:
  ask(ack(b) and bit = b, Advance(b))

run ! Send || ! Line || ! Receive
 || ! Back || ! Listen

assert got = sent or got = (sent + 1) mod 4
assert bit = sent mod 2 and expected = got mod 2
assert deliver -> got = sent
assert done -> got != sent
assert (data(0) -> reply(0) and prev out(0)) and (data(1) -> reply(1) and prev out(1))
assert (ack(0) -> prev data(0)) and (ack(1) -> prev data(1))
assert data(0) and expected = 0 -> deliver
assert ack(1) and bit = 1 -> done
assert (bit = 0 -> out(0)) and (bit = 1 -> out(1))
assert prev (deliver and got = 0) -> got = 1
assert prev (done and sent = 0) -> sent = 1
