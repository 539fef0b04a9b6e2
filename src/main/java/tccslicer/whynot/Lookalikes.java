package tccslicer.whynot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** For a constraint that nothing in a model could tell, finds the places that may have been meant to tell it. */
record Lookalikes(Computation run, Constraint wanted, int unit) {
    /** At most so many tells, and so many skips, are given. */
    private static final int MOST = 3;

    List<Reason> reasons() {
        return Stream.concat(tells().limit(MOST), skips().limit(MOST)).toList();
    }

    /** The tells of a token of the same name, or of one that nothing reads. */
    private Stream<Reason> tells() {
        Set<String> names = Trees.names(wanted).stream().map(Named::name).collect(Collectors.toSet());
        Set<String> read = SourceCauses.namesRead(run.model());
        return run.store(unit)
                .atoms()
                .filter(atom -> run.origin(atom).teller() >= 0
                        && run.atom(atom) instanceof Constraint.Token token
                        && (names.contains(token.name()) || !read.contains(token.name())))
                .mapToObj(atom -> {
                    int step = run.origin(atom).teller();
                    Cause cause = new StoreCause.ToldInstead(run.atom(atom), wanted);
                    return reason(step, run.stepped(step).node().span(), cause);
                });
    }

    /**
     * The skips of this unit and the one before. A skip may stand for a tell that is still to be written, or a unit
     * earlier for a delayed tell or an assignment.
     */
    private Stream<Reason> skips() {
        Set<Span> seen = new HashSet<>();
        int last = run.endStep(unit) - 1;
        return IntStream.rangeClosed(0, last - run.firstStep(Math.max(1, unit - 1)))
                .mapToObj(back -> last - back)
                .flatMap(step -> started(step)
                        .flatMap(Lookalikes::skipsIn)
                        .filter(seen::add)
                        .map(skip -> reason(step, skip, new StoreCause.Skipped(wanted))));
    }

    /**
     * The processes that a call or an ask has started. Choices are left out, since a branch that does nothing is
     * usually meant to.
     */
    private Stream<Proc> started(int step) {
        Proc node = run.stepped(step).node();
        return node.callee() != null || node.form().asks() ? run.model().startedBy(node).stream() : Stream.empty();
    }

    /** The skips that start with a process, or only later. */
    private static Stream<Span> skipsIn(Proc process) {
        Form form = process.form();
        if (form.doesNothing()) {
            return Stream.of(process.span());
        }
        return process.onlyGroups() || form.isDelay() || form.timesOut() || form.reads() == Form.Reads.PREEMPTION
                ? process.children().stream().flatMap(Lookalikes::skipsIn)
                : Stream.empty();
    }

    private Reason reason(int step, Span place, Cause cause) {
        return Reason.at(run, place, unit, cause).by(new Reason.Site(run.process(step), run.stepped(step)));
    }
}
