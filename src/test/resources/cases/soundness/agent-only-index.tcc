// The abstraction waits before the token is told, and only the agent is matched.
const Agents = {bob}
run (par a: ask([key]_a, tell(has))) || (sum a: ask([key]_a, tell(took))) || tell([key]_bob)

// $ run
// store 1: [key]_bob ; has ; took
