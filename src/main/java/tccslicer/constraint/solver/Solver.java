package tccslicer.constraint.solver;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;

/** Decides what the fast path cannot. Where it cannot either, it throws a problem. */
public interface Solver extends AutoCloseable {
    /** Many checks of subsets of the same constraints. */
    interface Session extends AutoCloseable {
        boolean isSatisfiable(BitSet subset);

        /** The cost of one check, as a multiple of a check on the fast path. */
        int cost();

        @Override
        void close();
    }

    boolean isSatisfiable(List<Constraint> constraints);

    /** Whether the constraints can hold, found with a small part of the usual effort; null if that is not enough. */
    @Nullable
    Boolean tryBriefly(List<Constraint> constraints);

    /** The term's value in some solution of satisfiable constraints; null if that is no value of the language. */
    @Nullable
    Expr someValue(List<Constraint> constraints, Expr term);

    /** Starts a session that checks subsets of the optional constraints. Only one may be open at a time. */
    Session open(List<Constraint> background, List<Constraint> optional);

    void interrupt();

    @Override
    void close();
}
