input any a
def Never = tell(c)
run ! ask(a and false, Never)
assert c -> eventually a

// $ check --all
// says: the premise c on line 4 never held
// says: on lines 2 and 3 never stepped
