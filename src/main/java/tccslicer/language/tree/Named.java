package tccslicer.language.tree;

import java.util.List;

/** A variable or a token: a name that something may bind, with its indices or arguments. */
public interface Named {
    /** The serial of a name that nothing binds. Fresh variables count from 1. */
    int GLOBAL = 0;

    /** The serial of a name whose binder has not been given a value yet. */
    int BOUND = -1;

    /** The serial left when a value that is no name was put where a name is needed. */
    int MISUSED = -2;

    /** Starts the name of each {@code _} that is a variable of its own. No model can write such a name. */
    String ANONYMOUS = "_/";

    /** Ends the name of a binder that was renamed so as not to capture another. No model can write such a name. */
    String RENAMED = "/";

    /** A bound name as it was written. */
    static String written(String name) {
        int suffix = name.indexOf(RENAMED);
        return suffix < 0 ? name : name.substring(0, suffix);
    }

    /** The serial of a use of a {@code let}, with its arguments; none is left in a checked tree. */
    int LET = -3;

    String name();

    int serial();

    List<Expr> arguments();

    /** Whether it has this serial, and no index or argument. */
    default boolean isPlain(int wanted) {
        return serial() == wanted && arguments().isEmpty();
    }

    /** The name as printed: {@code x}, or {@code x#1} for a fresh one. */
    default String label() {
        return serial() > 0 ? name() + "#" + serial() : written(name());
    }
}
