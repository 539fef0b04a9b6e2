package tccslicer.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Fact;
import tccslicer.verify.monitor.Symptoms;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Question;

/** The sentence that says where a claim failed, and what decided that. */
public final class ViolationText {
    private static final int FACTS_NAMED = 6;

    private ViolationText() {}

    public static String sentence(Violation violation) {
        Item.Assertion claim = violation.claim();
        String formula = Printer.shorten(Printer.print(claim.formula()), Symptoms.LONGEST_FORMULA);
        return "the " + claim.kind().noun() + " " + formula + " is violated" + where(violation) + facts(violation);
    }

    /** For the violation of the denial of a formula that was to be found. */
    public static String reached(Violation violation) {
        Temporal formula = violation.claim().formula().operands().get(0);
        return NoteText.brief(formula) + " is reached" + where(violation) + facts(violation);
    }

    public static Diagnostic diagnostic(Violation violation, Source source, Diagnostic.Severity severity) {
        return new Diagnostic(severity, source, violation.span(), sentence(violation));
    }

    private static String where(Violation violation) {
        if (violation.loop() != null) {
            return " by a run in which " + violation.loop().describe();
        } else if (violation.claim().kind() != Item.Assertion.Kind.INVARIANT) {
            return " in unit " + violation.unit();
        }
        return violation.stepsInUnit() == 0
                ? " at the start of unit " + violation.unit()
                : " in unit " + violation.unit() + ", after step " + Counts.of(violation.stepsInUnit());
    }

    private static String facts(Violation violation) {
        // Long constraints are shortened, so different facts may read alike; those are named once.
        Map<String, Fact> distinct = new HashMap<>();
        Map<Fact, BitSet> merged = new LinkedHashMap<>();
        violation.facts().forEach((fact, units) -> {
            Fact first = distinct.computeIfAbsent(text(fact, false), key -> fact);
            merged.computeIfAbsent(first, key -> new BitSet()).or(units);
        });
        StringJoiner named = new StringJoiner(", ", ": ", "");
        merged.entrySet().stream().limit(FACTS_NAMED).forEach(fact -> {
            int[] units = fact.getValue().stream().toArray();
            boolean loops = violation.loop() != null;
            boolean now = units.length == 0 || (!loops && units[0] == violation.unit());
            named.add(text(fact.getKey(), !now && !loops) + (now ? "" : " in " + Counts.units(units)));
        });
        return named + (merged.size() > FACTS_NAMED ? ", and " + Counts.of(merged.size() - FACTS_NAMED) + " more" : "");
    }

    private static String text(Fact fact, boolean past) {
        String is = past ? " was " : " is ";
        if (fact instanceof Fact.Count it) {
            String space = it.space().isEmpty() ? "" : " in the space of " + Spaces.name(it.space());
            return Printer.brief(it.count()) + space + is + Counts.of(it.value());
        } else if (fact instanceof Fact.Resting it) {
            return it.rests() ? "no process can step" : "a process can still step";
        } else if (fact instanceof Fact.Unchanged it) {
            return NoteText.brief(it.part()) + (it.value() ? " has always held" : " has never held");
        } else if (fact instanceof Fact.BeforeStart it) {
            return NoteText.brief(it.part()) + " looks back before unit 1";
        }
        Fact.Leaf leaf = (Fact.Leaf) fact;
        String text = Printer.brief(leaf.constraint());
        return switch (leaf.status()) {
            case HOLDS -> text + (past ? " held" : " holds");
            case ABSENT -> text + is + "absent";
            case CONTRADICTED -> text + is + "contradicted";
            case NEVER_HOLDS -> text + " never holds";
            case AWAITED -> Question.describe(leaf.constraint()) + " is awaited";
            case CONSISTENT -> (past ? "nothing contradicted " : "nothing contradicts ") + text;
            case INCONSISTENT -> (past ? "the store contradicted " : "the store contradicts ") + text;
        };
    }
}
