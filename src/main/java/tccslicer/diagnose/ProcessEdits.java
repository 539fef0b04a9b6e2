package tccslicer.diagnose;

import java.util.ArrayList;
import java.util.List;
import tccslicer.diagnose.Edit.Kind;
import tccslicer.language.parse.Lexeme;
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
        switch (process.form()) {
            case SKIP, HOLE, PAR, SUM, IF, LOCAL, INDEXED_PAR, INDEXED_SUM, SPACE -> {}
            case TELL, CALL, ASSIGN -> {
                prefix(process);
                edits.add(new Edit(span, "skip", Kind.FEWER_PROCESSES));
            }
            case MATCH, ABSTRACTION, WATCHING, NOW -> prefix(process);
            case ASK, WHENEVER, UNLESS -> {
                prefix(process);
                exchange((Proc.Guarded) process);
                if (text.in(span).size() > 1
                        && text.in(span).get(0).is("next")
                        && !text.in(span).get(1).is("^")) {
                    // In tccp a next is an ask.
                    edits.add(
                            new Edit(new Span(span.start(), text.in(span).get(1).start()), "", Kind.DELAY));
                }
            }
            case NEXT, BANG, STAR, EXTRUDE -> {
                List<Lexeme> words = text.in(span);
                if (words.size() > 1 && !words.get(1).is("^") && !words.get(1).is("[")) {
                    edits.add(new Edit(
                            new Span(span.start(), words.get(1).start()),
                            "",
                            process instanceof Proc.Next ? Kind.DELAY : Kind.PREFIX));
                    if (process instanceof Proc.Next) {
                        edits.add(new Edit(
                                words.get(0).span(),
                                "next^2" + (words.get(0).end() == words.get(1).start() ? " " : ""),
                                Kind.DELAY));
                    }
                }
            }
        }
    }

    private void prefix(Proc process) {
        Span before = new Span(process.span().start(), process.span().start());
        edits.add(new Edit(before, "next ", Kind.DELAY));
        edits.add(new Edit(before, "! ", process instanceof Proc.Call ? Kind.REPLICATED_CALL : Kind.PREFIX));
    }

    /** An ask for a whenever and back; and a time-out for an ask of the next unit, and back. */
    private void exchange(Proc.Guarded process) {
        List<Lexeme> guard = text.constraintOf(process);
        if (guard.isEmpty() || (process instanceof Proc.Ask branch && branch.ofIf())) {
            return;
        }
        Span head = new Span(process.span().start(), bodyStart(process, guard));
        boolean inParentheses = process instanceof Proc.Ask
                && text.in(head).get(text.in(head).size() - 1).is(",");
        String condition = text.text(guard);
        // The parenthesis that closed ask(c, P) now closes P.
        String open = inParentheses ? "(" : "";
        if (process instanceof Proc.Ask ask) {
            edits.add(new Edit(head, "whenever " + condition + " do " + open, Kind.PREFIX));
            if (ask.body() instanceof Proc.Next next
                    && next.delay().equals(Num.ONE)
                    && text.in(next.span()).size() > 1) {
                edits.add(new Edit(
                        new Span(head.start(), text.in(next.span()).get(1).start()),
                        "unless (" + condition + ") next " + open,
                        Kind.PREFIX));
            }
        } else {
            edits.add(new Edit(
                    head, "when " + condition + " do " + (process instanceof Proc.Unless ? "next " : ""), Kind.PREFIX));
        }
    }

    /** Just after the word that ends the guard, with the spaces after that. */
    private int bodyStart(Proc.Guarded process, List<Lexeme> guard) {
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
