calculus epistemic
run [extrude tell(a)]_1
 || sum i: ask([p(i)]_i, skip)
 || tell(p(1))

// $ run
// exit: 2
// says: :2:6: epistemic CCP has no extrude
// says: :3:5: in epistemic CCP a match cannot name the agent
