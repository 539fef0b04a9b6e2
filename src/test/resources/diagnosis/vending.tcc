// A machine that sells tea for two coins and coffee for three. Check 10 units.
const Most = 4
cell credit = 0
cell cups = 3

def Customer = skip + tell(coin) + tell(wantTea)
  + tell(wantCoffee) + tell(cancel)
def Slot =
     ask(coin and credit < Most, credit := credit + 1)
  || ask(coin and credit = Most, next tell(reject))
def Sell(price, drink) =
  ask(credit >= price and cups > 0,
         (credit := credit - price)
      || (cups := cups - 1)
      || next tell(drink))
def Buttons =
     ask(wantTea, Sell(2, tea))
  || ask(wantCoffee, Sell(3, coffee))
def Refund = ask(cancel and credit > 0,
  (credit := 0) || next tell(change))
def Sign = ask(cups = 0, tell(empty))

run ! Customer || ! Slot || ! Buttons
 || ! Refund || ! Sign

assert credit >= 0 and credit <= 4 and cups >= 0
assert (tea -> prev (wantTea and credit >= 2)) and (coffee -> prev (wantCoffee and credit >= 3))
assert prev (wantTea and credit = 2 and cups > 0) -> tea and credit = 0
assert prev (wantCoffee and credit = 3 and cups = 3) -> coffee and credit = 0 and cups = 2
assert prev (coin and credit = 3) -> credit = 4
assert (reject -> prev (coin and credit = 4)) and (prev (coin and credit = 4) -> reject)
assert prev (cancel and credit > 0) -> change and credit = 0
assert change -> prev (cancel and credit > 0)
assert (empty -> cups = 0) and (cups = 0 -> empty)
assert not prev true -> credit = 0 and cups = 3
