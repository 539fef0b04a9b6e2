// Keywords are reserved only where they could be meant, and a bare process is a model.
tell(sum = 3) || tell(run) || ask(run and sum > 2, tell(next)) || tell(cell(1))

// $ run
// store 1: sum = 3 ; run ; next ; cell(1)
