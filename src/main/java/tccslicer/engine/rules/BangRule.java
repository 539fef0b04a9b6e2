package tccslicer.engine.rules;

import java.util.Arrays;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.text.Source;

/** R_!: one copy now, and the replication again in the next unit. */
final class BangRule extends PrefixRule {
    BangRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        return body(effects.model().source());
    }

    @Override
    Rule[] startBody(Source source) {
        Rule[] copy = super.startBody(source);
        Rule[] all = Arrays.copyOf(copy, copy.length + 1);
        all[copy.length] = new NextRule(closure.with(new Proc.Next(node().span(), Num.ONE, node()))) {
            // It wakes as this same rule, so that every unit shares what the first one worked out.
            @Override
            Rule[] startBody(Source same) {
                return new Rule[] {BangRule.this};
            }
        };
        return all;
    }
}
