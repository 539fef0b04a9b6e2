run [tell(a)]_ann

// $ run
// exit: 2
// says: :1:15: an agent is a symbol or an integer, but ann is not declared; add 'const Agents = {ann, …}'
