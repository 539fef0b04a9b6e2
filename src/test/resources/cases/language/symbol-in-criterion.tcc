// An existential may be a symbol in a criterion too.
var d in {up, down}
run tell(d = up) || tell(p(down))

// $ slice --entails 'exists k. d = k'
// exit: 0
// $ slice --entails 'exists k. p(k)'
// marked: p(down)@1
