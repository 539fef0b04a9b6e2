// A kept unless makes the cells in its guard relevant.
cell level = 0
run (level := 2) || next unless (level > 5) next tell(low)

// $ slice --units 3 --mark low
// atoms 2: level = 2
// absent 2: level > 5
// kept: 2
// $ slice --units 3 --mark low --no-causality
// kept: 1
