def Count(n) = ask(n > 0, Count(n - 1)) + ask(n = 0, tell(done))
run ask(go, Count(3))
 || ask(go2, tell(done))
input 2: go and go2

// $ why-not done
// reason: blocked ; 1
// reason: blocked ; 3
