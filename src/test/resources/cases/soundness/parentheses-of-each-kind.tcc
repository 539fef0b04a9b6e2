// What binds more loosely than 'and' keeps its parentheses in every sentence and every row.
run ask((a -> b) and (exists y. p(y)) and c, tell(waits))
 || (tell(d) + ask(a and (b or c), tell(passed)))
 || next tell(a and b and c and p(1))

// $ why-not waits --format text
// shows: waited in unit 1 for (a -> b) and (exists y. p(y)) and c
// $ why-not passed --format text
// shows: it lacked a and (b or c)
// $ slice --missing passed --format text
// shows: [✗ lacked a and (b or c)]
// $ slice --missing 'e or f' --format text
// shows: [✗ not (e or f)]
