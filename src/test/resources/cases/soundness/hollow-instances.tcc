// One child of three never knows. The premise as it is written does hold, so only a note says so.
run ! tell(knows(1), knows(2), muddy(1), muddy(2))
assert forall i in 1..3: knows(i) -> muddy(i)
assert forall i in 1..2: forall j in 1..2: i != j and knows(i) -> muddy(j)

// $ check --all --format text
// lacks: but that is hollow
// lacks: line 4
// says: the premise knows(3) on line 3 never held
