run now a then skip else skip

// $ run
// exit: 2
// says: :1:5: now is for tccp, so it needs the line 'calculus tccp'
