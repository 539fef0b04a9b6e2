package tccslicer.diagnose;

import java.util.ArrayList;
import java.util.List;
import tccslicer.diagnose.Edit.Kind;
import tccslicer.engine.rules.Summands;
import tccslicer.language.parse.Layout;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.text.Span;

/** The edits that add, drop or exchange a small part of a process or of its constraint. */
record ProcessEdits(EditableText text, List<Edit> edits) {
    static List<Edit> of(EditableText text) {
        ProcessEdits found = new ProcessEdits(text, new ArrayList<>());
        text.model.forEachProcess(process -> {
            found.addEdits(process);
            found.conjuncts(text.constraintOf(process));
        });
        return found.edits;
    }

    private void addEdits(Proc process) {
        Form form = process.form();
        if (process.isAction() || form.hasGuard()) {
            Span before = new Span(process.span().start(), process.span().start());
            edits.add(new Edit(before, "next ", Kind.DELAY));
            edits.add(new Edit(before, "! ", process.callee() != null ? Kind.REPLICATED_CALL : Kind.PREFIX));
        }
        Layout layout = text.layout(process);
        if (process.isAction()) {
            edits.add(new Edit(process.span(), "skip", Kind.FEWER_PROCESSES));
        } else if (layout != null && (form.reads() == Form.Reads.GUARD || form.timesOut())) {
            exchange(process, layout);
            if (layout.isOneWord()) {
                // This ask is the next of tccp.
                edits.add(new Edit(keywordOf(layout), "", Kind.DELAY));
            }
        } else if (layout != null && layout.isOneWord() && process.children().size() == 1) {
            dropWord(process, layout);
        }
    }

    /** The place of a keyword, with the spaces after it. */
    private Span keywordOf(Layout layout) {
        return new Span(layout.keyword().start(), text.after(layout.keyword()));
    }

    /** For a form that is one word before its body, unless that starts with a bracket. A delay is also made longer. */
    private void dropWord(Proc process, Layout layout) {
        Span word = keywordOf(layout);
        if (text.source.text().charAt(word.end()) != '[') {
            boolean delays = process.form().isDelay();
            edits.add(new Edit(word, "", delays ? Kind.DELAY : Kind.PREFIX));
            if (delays) {
                edits.add(new Edit(
                        layout.keyword().span(),
                        "next^2" + (layout.keyword().end() == word.end() ? " " : ""),
                        Kind.DELAY));
            }
        }
    }

    /** Exchanges an ask with a whenever, and an ask whose body is a next with an unless. */
    private void exchange(Proc process, Layout layout) {
        List<Lexeme> guard = text.constraintOf(process);
        if (guard.isEmpty() || Summands.isOfIf(process)) {
            return;
        }
        int end = layout.beforeBody().end();
        while (text.source.text().charAt(end) == ' ') {
            end++;
        }
        Span head = new Span(process.span().start(), end);
        boolean isAsk = process.form().guardsSummand();

        String condition = text.text(guard);
        // The parenthesis that closed ask(c, P) now closes P.
        String open = layout.beforeBody().is(",") ? "(" : "";
        if (isAsk) {
            Proc next = process.children().get(0);
            edits.add(new Edit(head, "whenever " + condition + " do " + open, Kind.PREFIX));
            Layout delay = next.form().isDelay() && next.terms().get(0).equals(Num.ONE) ? text.layout(next) : null;
            if (delay != null) {
                Span both = new Span(head.start(), keywordOf(delay).end());
                edits.add(new Edit(both, "unless (" + condition + ") next " + open, Kind.PREFIX));
            }
        } else {
            edits.add(new Edit(
                    head, "when " + condition + " do " + (process.form().timesOut() ? "next " : ""), Kind.PREFIX));
        }
    }

    private void conjuncts(List<Lexeme> constraint) {
        List<List<Lexeme>> parts =
                EditableText.split(constraint, word -> !text.isName(word) && (word.is("and") || word.is("or")));
        for (int i = 0; i < parts.size() && parts.stream().noneMatch(List::isEmpty); i++) {
            List<Lexeme> part = parts.get(i);
            Span span = EditableText.span(part);
            if (part.get(0).is("not") && part.size() > 1) {
                delete(span.start(), part.get(1).start(), Kind.NEGATION);
            } else {
                edits.add(new Edit(new Span(span.start(), span.start()), "not ", Kind.NEGATION));
            }
            if (i > 0) {
                delete(EditableText.span(parts.get(i - 1)).end(), span.end(), Kind.FEWER_CONJUNCTS);
            }
            if (i + 1 < parts.size()) {
                delete(span.start(), parts.get(i + 1).get(0).start(), Kind.FEWER_CONJUNCTS);
            }
            int open = part.get(0).is("not") ? 1 : 0;
            if (open < part.size()
                    && part.get(open).is("(")
                    && EditableText.inside(part, open).size() == part.size() - open - 2) {
                conjuncts(EditableText.inside(part, open));
            }
        }
    }

    private void delete(int start, int end, Kind kind) {
        edits.add(new Edit(new Span(start, end), "", kind));
    }
}
