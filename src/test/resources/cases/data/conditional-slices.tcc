def Down(n) = if n > 0 then Down(n - 1) else tell(done)
run tell(x = 1) || tell(x = 2) || Down(1)
 || next (tell(y = 1) || if y > 1 then tell(big) else tell(small))
 || next^2 (tell(y = 1) || if y = 1 then if y = 2 then tell(a) else tell(b))
 || next^3 (tell(y = 0) || ask(never, skip) + if y = 1 then skip else tell(c))

// $ slice --mark done
// atoms 1: done
// $ slice --units 2 --mark small
// keeps 2: tell(y = 1) ; if y > 1 then • else tell(small) ; tell(small)
// $ run --units 4
// store 3: y = 1 ; b
// store 4: y = 0 ; c
// $ why-not big --units 2
// reason: not-chosen ; 3
