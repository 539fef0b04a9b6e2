// Requests may come faster than they are answered, so the waiting stars have no bound.
input any request
run ! ask(request, * tell(reply))
assert request -> eventually reply
assert reply -> once request

// $ check --all
// complete: true
// $ find 'historically not reply and prev^20 historically request' --all
// found: 21
