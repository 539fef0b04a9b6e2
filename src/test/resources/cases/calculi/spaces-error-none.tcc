run tell(a)

// $ why-not '[a]_1'
// exit: 2
// says: the model has no spaces
