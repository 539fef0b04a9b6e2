package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Proc;
import tccslicer.text.Source;

/** The rule of a form with one process inside it. */
abstract class PrefixRule extends Rule {
    private Rule @Nullable [] body;

    PrefixRule(Closure closure) {
        super(closure);
    }

    final Rule[] body(Source source) {
        if (body == null) {
            body = startBody(source);
        }
        return body;
    }

    Rule[] startBody(Source source) {
        return start(((Proc.Prefix) node()).body(), closure.env(), source);
    }
}
