package tccslicer.verify.search;

import java.util.BitSet;
import java.util.List;
import tccslicer.engine.State;

/** A run between two units, with what its assertions remember of the past. */
record SearchState(State run, List<BitSet> memory) {}
