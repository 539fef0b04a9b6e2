// Under exists the occurrence is a choice, and a token matches what the store makes it equal to.
linear job, pass
run tell(job(1) and job(2)) || ask(exists j. job(j), tell(took))
 || tell(pass(x)) || ask(pass(3), tell(entered)) || tell(x = 3)
assert job(2)

// $ run
// store 1: job(2) ; took ; x = 3 ; entered
// $ slice --mark entered
// atoms 1: pass(x) ; x = 3 ; entered
// $ slice --mark 'job(1)'
// says: step 2 of unit 1 consumed the last; mark it just before with job(1)@1.1
// $ check
// exit: 1
// violation: 1 ; 5
