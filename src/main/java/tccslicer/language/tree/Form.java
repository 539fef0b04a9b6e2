package tccslicer.language.tree;

/**
 * What each form of process does, stated once for all the analyses: when it steps, what it reads and writes, what it
 * chooses, and when and where the processes inside it start. A line names only what differs from the first constant of
 * each trait. The rules of the engine define the language, and a property test holds this table to them.
 */
public enum Form {
    SKIP("skip", Starts.NOTHING),
    HOLE("hole", Starts.NOTHING),
    PAR("parallel composition"),
    INDEXED_PAR("parallel composition"),
    NEXT("next", Starts.AFTER_DELAY),
    WATCHING("watching", Reads.PREEMPTION),
    SPACE("space", Moves.INWARD),
    EXTRUDE("extrude", Moves.OUTWARD),
    TELL("tell", "tell", Writes.CONSTRAINT, Starts.NOTHING),
    ASSIGN("assignment", "ask", Reads.VALUE, Writes.CELL, Starts.NOTHING),
    CALL("call", "call"),
    LOCAL("local", "local", Steps.INSTANTLY),
    ASK("ask", "ask", Reads.GUARD),
    WHENEVER("whenever", "ask", Reads.GUARD, Steps.IN_ANY_UNIT),
    UNLESS("unless", "unless", Reads.ABSENCE, Starts.NEXT_UNIT),
    NOW("now", "now", Reads.TEST, Steps.INSTANTLY),
    SUM("choice", "ask", Chooses.SUMMAND),
    INDEXED_SUM("choice", "ask", Chooses.SUMMAND),
    IF("if", "ask", Chooses.SUMMAND),
    MATCH("choice", "ask", Reads.MATCH, Chooses.MATCH),
    ABSTRACTION("abstraction", "abs", Reads.MATCH, Steps.FOR_EACH_MATCH),
    BANG("replication", "bang", Starts.EVERY_UNIT),
    STAR("star", "star", Chooses.DELAY);

    private sealed interface Trait {}

    /** When it takes a step. */
    public enum Steps implements Trait {
        /** Once, in the unit in which it starts. */
        ONCE,
        /** Once, and that takes no time even in a calculus whose steps do. */
        INSTANTLY,
        /** Once, in the first unit in which it can. */
        IN_ANY_UNIT,
        /** Again for each match in its unit. */
        FOR_EACH_MATCH,
        /** It only says how the processes inside it start. This is so for the forms that name no rule. */
        NEVER
    }

    /** What it needs of the store. The guard is its {@link Proc#constraint}. */
    public enum Reads implements Trait {
        NOTHING,
        /** It waits until the store entails its guard, and takes the linear tokens in that. */
        GUARD,
        /** The same, and the store gives values to the indices of its {@link Proc#pattern}. */
        MATCH,
        /** It waits until the store fixes its last term. */
        VALUE,
        /** An entailed guard cancels it. Its body starts only if its unit rests without that. */
        ABSENCE,
        /** What is inside it ends with the first unit that rests with its guard entailed. */
        PREEMPTION,
        /** It does not wait: it goes on as its first side if the guard is entailed, and else as its second. */
        TEST
    }

    /** What its step adds to a store. */
    public enum Writes implements Trait {
        NOTHING,
        /** It tells its constraint. */
        CONSTRAINT,
        /** Its first term is a cell, which has the value of its last term from the next unit on. */
        CELL
    }

    /** What the schedule picks in its step. */
    public enum Chooses implements Trait {
        NOTHING,
        /** One of the processes inside it. One that is an ask must be able to step, and does so in the same step. */
        SUMMAND,
        /** One match of its guard. */
        MATCH,
        /** The number of units before its body starts. */
        DELAY
    }

    /** When the processes inside it start, or the body of the definition that it calls. */
    public enum Starts implements Trait {
        AT_ONCE,
        NEXT_UNIT,
        /** After as many units as its first term says. */
        AFTER_DELAY,
        /** At once, and anew in every later unit. */
        EVERY_UNIT,
        NOTHING
    }

    /** In which space the process inside it starts. */
    public enum Moves implements Trait {
        NOWHERE,
        /** In that of the agent that its first term names. */
        INWARD,
        /** In the one around its own. */
        OUTWARD
    }

    private final String noun;
    private final String rule;
    private final Steps steps;
    private final Reads reads;
    private final Writes writes;
    private final Chooses chooses;
    private final Starts starts;
    private final Moves moves;

    Form(String noun, Trait... traits) {
        this(noun, "", traits);
    }

    Form(String noun, String rule, Trait... traits) {
        this.noun = noun;
        this.rule = rule;
        steps = stated(traits, rule.isEmpty() ? Steps.NEVER : Steps.ONCE);
        reads = stated(traits, Reads.NOTHING);
        writes = stated(traits, Writes.NOTHING);
        chooses = stated(traits, Chooses.NOTHING);
        starts = stated(traits, Starts.AT_ONCE);
        moves = stated(traits, Moves.NOWHERE);
    }

    private static <T extends Enum<T>> T stated(Trait[] traits, T otherwise) {
        for (Trait trait : traits) {
            if (otherwise.getDeclaringClass().isInstance(trait)) {
                return otherwise.getDeclaringClass().cast(trait);
            }
        }
        return otherwise;
    }

    /** What a message calls it, as in "the choice on line 3". */
    public String noun() {
        return noun;
    }

    /** The rule of the collecting semantics that its step applies, as a trace names it. */
    public String rule() {
        return rule;
    }

    public Steps steps() {
        return steps;
    }

    public Reads reads() {
        return reads;
    }

    public Chooses chooses() {
        return chooses;
    }

    public Starts starts() {
        return starts;
    }

    public Moves moves() {
        return moves;
    }

    public boolean takesStep() {
        return steps != Steps.NEVER;
    }

    /** Whether its step lasts a unit, in a calculus whose steps take time. */
    public boolean takesTime() {
        return takesStep() && steps != Steps.INSTANTLY;
    }

    /** Whether it only waits for some units to pass. */
    public boolean isDelay() {
        return !takesStep() && starts == Starts.AFTER_DELAY;
    }

    public boolean doesNothing() {
        return !takesStep() && starts == Starts.NOTHING;
    }

    public boolean hasGuard() {
        return reads != Reads.NOTHING && reads != Reads.VALUE;
    }

    /** Whether it waits for its guard, and takes the linear tokens in that. */
    public boolean asks() {
        return reads == Reads.GUARD || reads == Reads.MATCH;
    }

    /** Whether, as a summand, it lends the sum its guard. Any other summand can always be chosen. */
    public boolean guardsSummand() {
        return asks() && steps == Steps.ONCE && starts == Starts.AT_ONCE;
    }

    /** Whether its body starts when its unit rests without its guard. */
    public boolean timesOut() {
        return reads == Reads.ABSENCE;
    }

    public boolean tells() {
        return writes == Writes.CONSTRAINT;
    }

    public boolean assigns() {
        return writes == Writes.CELL;
    }

    public boolean isSum() {
        return chooses == Chooses.SUMMAND;
    }

    public boolean choosesDelay() {
        return chooses == Chooses.DELAY;
    }

    public boolean replicates() {
        return starts == Starts.EVERY_UNIT;
    }

    /** Whether it leaves something for a later unit if it has not stepped when its own rests. */
    public boolean outlivesUnit() {
        return isDelay() || timesOut() || steps == Steps.IN_ANY_UNIT;
    }
}
