// An inconsistent space answers for those within it, also for an ask that waited there before.
run [[ask(false, extrude extrude tell(w))]_2 || tell(x = 1) || tell(x = 2) || tell(a)]_1

// $ slice --mark w
// atoms 1: [x = 1]_1 ; [x = 2]_1 ; w
// says: the space of 1 is inconsistent in unit 1
