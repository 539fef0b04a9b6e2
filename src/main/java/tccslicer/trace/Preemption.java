package tccslicer.trace;

import tccslicer.language.tree.Proc;

/** A delayed process that ended with a unit, because that entailed the guard of a {@code watching}. */
public record Preemption(int unit, int process, Proc.Watching watch) {}
