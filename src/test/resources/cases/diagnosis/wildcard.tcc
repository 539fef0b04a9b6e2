// A pattern that takes any value may have been meant to take one.
const Audiences = {all, friends}
input 1: post(1, all) and post(2, friends)
run par p: ask(post(p, _), tell(shared(p)))
assert shared(1) and not shared(2)

// $ diagnose
// exit: 1
// fix: run par p: ask(post(p, all), tell(shared(p)))
