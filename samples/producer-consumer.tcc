// A producer and a consumer without time, around
// a buffer of two places.
// Source: our own, after the streams of
// concurrent constraint programming.
// Try: run to unit 1 and tick made(3), which had
// to wait for the consumer.

const Items = 4

def Producer(i) = ask(i < Items and room(i),
     tell(item[i] = i * i, made(i))
  || Producer(i + 1))
def Consumer(i) = ask(made(i),
     tell(total[i + 1] = total[i] + item[i])
  || tell(room(i + 2))
  || Consumer(i + 1))

run tell(room(0), room(1), total[0] = 0)
 || Producer(0) || Consumer(0)

assert made(3) -> total[Items] = 14
