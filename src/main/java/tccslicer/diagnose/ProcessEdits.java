package tccslicer.diagnose;

import java.util.ArrayList;
import java.util.List;
import tccslicer.diagnose.Edit.Kind;
import tccslicer.engine.rules.Summands;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.text.Span;

/** The edits that add, drop or exchange a small part of a process or of its constraint. */
final class ProcessEdits {
    private final EditableText text;
    private final List<Edit> edits = new ArrayList<>();

    private ProcessEdits(EditableText text) {
        this.text = text;
    }

    static List<Edit> of(EditableText text) {
        ProcessEdits found = new ProcessEdits(text);
        text.model.forEachProcess(process -> {
            found.addEdits(process);
            found.conjuncts(text.constraintOf(process));
        });
        return found.edits;
    }

    private void addEdits(Proc process) {
        Span span = process.span();
        Form form = process.form();
        if (process.isAction() || form.hasGuard()) {
            prefix(process);
        }
        if (process.isAction()) {
            edits.add(new Edit(span, "skip", Kind.FEWER_PROCESSES));
        } else if (form.reads() == Form.Reads.GUARD || form.timesOut()) {
            exchange(process);
            List<Lexeme> words = text.in(span);
            if (words.size() > 1 && words.get(0).is("next") && !words.get(1).is("^")) {
                // In tccp a next is an ask.
                edits.add(new Edit(new Span(span.start(), words.get(1).start()), "", Kind.DELAY));
            }
        } else if (process.children().size() == 1
                && !form.hasGuard()
                && process.binders().isEmpty()
                && form.moves() != Form.Moves.INWARD) {
            dropWord(process);
        }
    }

    /** For a form that is one word before its body. A delay is also made longer. */
    private void dropWord(Proc process) {
        List<Lexeme> words = text.in(process.span());
        if (words.size() > 1 && !words.get(1).is("^") && !words.get(1).is("[")) {
            boolean delays = process.form().isDelay();
            edits.add(new Edit(
                    new Span(process.span().start(), words.get(1).start()), "", delays ? Kind.DELAY : Kind.PREFIX));
            if (delays) {
                edits.add(new Edit(
                        words.get(0).span(),
                        "next^2" + (words.get(0).end() == words.get(1).start() ? " " : ""),
                        Kind.DELAY));
            }
        }
    }

    private void prefix(Proc process) {
        Span before = new Span(process.span().start(), process.span().start());
        edits.add(new Edit(before, "next ", Kind.DELAY));
        edits.add(new Edit(before, "! ", process.callee() != null ? Kind.REPLICATED_CALL : Kind.PREFIX));
    }

    /** An ask for a whenever and back; and a time-out for an ask of the next unit, and back. */
    private void exchange(Proc process) {
        List<Lexeme> guard = text.constraintOf(process);
        if (guard.isEmpty() || Summands.isOfIf(process)) {
            return;
        }
        Span head = new Span(process.span().start(), bodyStart(process, guard));
        boolean isAsk = process.form().guardsSummand();
        boolean inParentheses =
                isAsk && text.in(head).get(text.in(head).size() - 1).is(",");
        String condition = text.text(guard);
        // The parenthesis that closed ask(c, P) now closes P.
        String open = inParentheses ? "(" : "";
        if (isAsk) {
            Proc next = process.children().get(0);
            edits.add(new Edit(head, "whenever " + condition + " do " + open, Kind.PREFIX));
            if (next.form().isDelay()
                    && next.terms().get(0).equals(Num.ONE)
                    && text.in(next.span()).size() > 1) {
                edits.add(new Edit(
                        new Span(head.start(), text.in(next.span()).get(1).start()),
                        "unless (" + condition + ") next " + open,
                        Kind.PREFIX));
            }
        } else {
            edits.add(new Edit(
                    head, "when " + condition + " do " + (process.form().timesOut() ? "next " : ""), Kind.PREFIX));
        }
    }

    /** Just after the word that ends the guard, with the spaces after that. */
    private int bodyStart(Proc process, List<Lexeme> guard) {
        int end = text
                .in(new Span(EditableText.span(guard).end(), process.span().end()))
                .stream()
                .filter(word -> !word.is(")"))
                .findFirst()
                .map(Lexeme::end)
                .orElse(process.span().end());
        while (end < process.span().end() && text.source.text().charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    private void conjuncts(List<Lexeme> constraint) {
        List<List<Lexeme>> parts =
                EditableText.split(constraint, word -> !text.isName(word) && (word.is("and") || word.is("or")));
        for (int i = 0; i < parts.size() && parts.stream().noneMatch(List::isEmpty); i++) {
            List<Lexeme> part = parts.get(i);
            Span span = EditableText.span(part);
            if (part.get(0).is("not") && part.size() > 1) {
                edits.add(new Edit(new Span(span.start(), part.get(1).start()), "", Kind.NEGATION));
            } else {
                edits.add(new Edit(new Span(span.start(), span.start()), "not ", Kind.NEGATION));
            }
            if (i > 0) {
                edits.add(new Edit(
                        new Span(EditableText.span(parts.get(i - 1)).end(), span.end()), "", Kind.FEWER_CONJUNCTS));
            }
            if (i + 1 < parts.size()) {
                edits.add(new Edit(
                        new Span(
                                span.start(),
                                EditableText.span(parts.get(i + 1)).start()),
                        "",
                        Kind.FEWER_CONJUNCTS));
            }
            int open = part.get(0).is("not") ? 1 : 0;
            if (open < part.size()
                    && part.get(open).is("(")
                    && EditableText.inside(part, open).size() == part.size() - open - 2) {
                conjuncts(EditableText.inside(part, open));
            }
        }
    }
}
