package tccslicer.engine.rules;

import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** R_SUM with one branch: goes on as the body once the guard is entailed. Its form says for how long it waits. */
final class AskRule extends GuardedRule {
    private AskRule(Closure closure) {
        super(closure);
    }

    /** An ask for linear tokens chooses which to take, so it is a sum of one. */
    static Rule orSum(Closure ask) {
        return ask.env().calculus().asksConsume() && ask.env().calculus().consumes(ask.written())
                ? new SumRule(ask, asAsk(ask))
                : new AskRule(ask);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        effects.choose(Num.ONE, guard());
        return body(effects.model().source());
    }

    private static Closure asAsk(Closure process) {
        Proc node = process.node();
        return node.form().guardsSummand()
                ? process
                : process.with(new Proc.Ask(
                        node.span(), node.constraint(), process.body().node()));
    }
}
