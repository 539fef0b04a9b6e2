package tccslicer.verify.search;

import tccslicer.engine.State;
import tccslicer.verify.monitor.Monitor;

/** A run between two units, with what its assertions remember of the past. */
record SearchState(State run, Monitor.Memory memory) {}
