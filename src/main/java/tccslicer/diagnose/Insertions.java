package tccslicer.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tccslicer.diagnose.Edit.Kind;
import tccslicer.language.Model;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.Slice;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.whynot.Question;

/** The edits that add a conjunct, a tell or an assignment, made of what is missing or is written elsewhere. */
final class Insertions {
    private static final int MOST_CONDITIONS = 24;
    private static final int MOST_ADDITIONS = 20;

    private Insertions() {}

    /** The missing constraints are those of the explanation, nearest first. */
    static List<Edit> of(EditableText text, Slice explanation, List<Constraint> missing) {
        List<String> conditions = conditions(text);
        List<String> additions = additions(text, explanation, missing);
        BitSet kept = ProgramSlice.of(explanation);
        List<Edit> edits = new ArrayList<>();
        Model model = text.model;
        BitSet inParallel = new BitSet();
        BitSet amongOthers = new BitSet();
        model.forEachProcess(process -> {
            List<Lexeme> constraint = text.constraintOf(process);
            if (isGuardedPrefix(process)
                    && !constraint.isEmpty()
                    && kept.get(process.span().start())) {
                Span end = EditableText.span(constraint).atEnd();
                for (String connective : List.of(" and ", " or ")) {
                    conditions.forEach(
                            condition -> edits.add(new Edit(end, connective + condition, Kind.MORE_CONJUNCTS)));
                }
            }
            // One place is enough for all the parts of a parallel composition.
            if (process.onlyGroups()) {
                process.children().forEach(part -> inParallel.set(model.id(part)));
                process.children().stream()
                        .filter(Proc::isAction)
                        .skip(1)
                        .mapToInt(model::id)
                        .forEach(amongOthers::set);
            }
            if (process.children().isEmpty() && !amongOthers.get(model.id(process))) {
                Span span = process.span();
                for (String added : additions) {
                    if (process.form().doesNothing()) {
                        edits.add(new Edit(span, added, Kind.PROCESS_FOR_SKIP));
                    } else if (inParallel.get(model.id(process))) {
                        edits.add(new Edit(span.atEnd(), " || " + added, Kind.MORE_PROCESSES));
                    } else {
                        edits.add(new Edit(
                                span, "(" + text.source.text(span) + " || " + added + ")", Kind.MORE_PROCESSES));
                    }
                }
            }
        });
        return edits;
    }

    private static boolean isGuardedPrefix(Proc process) {
        return process.form().hasGuard() && process.sides().isEmpty();
    }

    /** The leaves of the guards and assertions, as written. */
    private static List<String> conditions(EditableText text) {
        Set<String> written = new LinkedHashSet<>();
        text.model.forEachProcess(process -> {
            if (isGuardedPrefix(process)) {
                EditableText.split(text.constraintOf(process), word -> word.is("and") || word.is("or")).stream()
                        .filter(leaf -> !leaf.isEmpty())
                        .forEach(leaf -> written.add(text.text(leaf)));
            }
        });
        text.model.assertions().forEach(assertion -> addLeaves(assertion.formula(), written));
        return written.stream().limit(MOST_CONDITIONS).toList();
    }

    private static void addLeaves(Temporal formula, Set<String> leaves) {
        if (formula instanceof Temporal.Entails leaf && Question.isWorthAsking(leaf.constraint())) {
            leaves.add(Printer.print(leaf.constraint()));
        }
        formula.operands().forEach(operand -> addLeaves(operand, leaves));
    }

    /** The processes to add: tells of what is missing, and assignments to the cells of the explanation. */
    private static List<String> additions(EditableText text, Slice explanation, List<Constraint> missing) {
        Computation run = explanation.run();
        Set<String> additions = new LinkedHashSet<>();
        for (Constraint wanted : missing) {
            boolean ofCell = Trees.names(wanted).stream().anyMatch(text.model.cells()::containsKey);
            if (!ofCell) {
                additions.add("tell(" + Printer.print(wanted) + ")");
                additions.add("next tell(" + Printer.print(wanted) + ")");
            } else if (wanted instanceof Constraint.Comparison c
                    && c.relation() == Constraint.Relation.EQ
                    && c.left() instanceof Expr.Var
                    && c.right().isValue()) {
                additions.add("(" + Printer.print(c.left()) + " := " + Printer.print(c.right()) + ")");
            }
        }
        Set<Expr.Var> cells = new LinkedHashSet<>();
        explanation
                .atoms()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(run::cell)
                .filter(Objects::nonNull)
                .forEach(cells::add);
        for (Expr.Var cell : cells) {
            String name = Printer.print(cell);
            additions.add("(" + name + " := " + name + " + 1)");
            additions.add("(" + name + " := "
                    + Printer.print(requireNonNull(text.model.cells().get(cell)).initial()) + ")");
            text.model.forEachProcess(process -> {
                if (process.form().assigns()
                        && process.terms().get(0) instanceof Expr.Var target
                        && target.name().equals(cell.name())) {
                    additions.add("(" + text.source.text(process.span()) + ")");
                }
            });
        }
        return additions.stream().limit(MOST_ADDITIONS).toList();
    }
}
