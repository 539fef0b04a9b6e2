// The model takes k for an integer, so the answer would be wrong.
var d in {up, down}
run tell(d = up)
// $ slice --entails 'exists k. d = k'
// exit: 2
// says: k would have to be a symbol
// $ slice --entails 'd in {up, down}'
// exit: 0
