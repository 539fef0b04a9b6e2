// SEND + MORE = MONEY, with the letters s e n d m o r y as l[0] to l[7]. Only a search decides the guard.
var l in 0..9
run (par i in 0..7: par j in i + 1..7: tell(l[i] != l[j])) || tell(l[0] > 0) || tell(l[4] > 0)
 || tell(total = 10000 * l[4] + 1000 * l[5] + 100 * l[2] + 10 * l[1] + l[7])
 || tell(1000 * (l[0] + l[4]) + 100 * (l[1] + l[5]) + 10 * (l[2] + l[6]) + l[3] + l[1] = total)
 || sum v in 0..99999: ask(total = v, tell(money(v)))
