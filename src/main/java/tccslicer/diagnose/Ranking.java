package tccslicer.diagnose;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.text.Source;

/** Orders the lines of a model by how likely each is to hold the fault. */
final class Ranking {
    private static final int MOST_SUSPECTS = 10;

    /**
     * An edit that helped.
     *
     * @param warnings how many warnings the edited model has
     * @param activity what the edited model does when it runs
     */
    record Trial(Edit edit, Failure.Outcome outcome, int warnings, Activity activity) {}

    /** Lower is better: first by tier, then by cost. {@code supplies} is how much of what is missing a fix tells. */
    private record Ranked(Suspect suspect, int tier, double cost, double supplies) {}

    private static final Comparator<Ranked> ORDER = Comparator.comparingInt(Ranked::tier)
            .thenComparingDouble(Ranked::cost)
            .thenComparingInt(ranked -> ranked.suspect().span().start());

    // The tiers, best first: a fix that replaces text, one that adds a process, one that leaves another failure.
    private static final int PLAIN_FIX = 0;
    private static final int ADDING_FIX = 1;
    private static final int PARTIAL_FIX = 2;
    private static final int LAST = 3;

    private final Source source;
    private final Failure failure;
    private final Activity original;
    private final Evidence evidence;
    private final Map<Integer, Ranked> best = new HashMap<>();

    Ranking(Source source, Failure failure, Activity original, Evidence evidence) {
        this.source = source;
        this.failure = failure;
        this.original = original;
        this.evidence = evidence;
        evidence.places().forEach((line, span) -> {
            Suspect suspect = new Suspect(span, line, evidence.describe(line), null);
            offer(new Ranked(suspect, LAST, 4 + 2 * lackOfEvidence(line), 0));
        });
    }

    void add(Trial trial) {
        if (trial.edit().kind() == Edit.Kind.DELAY && trial.outcome().nearness() < Failure.PARTIAL) {
            // Almost any delay puts a failure off.
            return;
        }
        Edit edit = trial.edit().trimmed(source);
        int line = source.line(edit.span());
        Activity activity = trial.activity();
        String silence = activity.silences(original);
        // A model that is right has little that never runs, says all that it said, and puts its assertions to the test.
        double cost = edit.kind().cost
                + lackOfEvidence(line)
                + 0.5 * (activity.idle() - original.idle())
                + 0.25 * (original.values() - activity.values())
                + 0.4 * trial.warnings()
                + 1.2 * Math.max(0, Math.log(original.tellsARun() / activity.tellsARun()) - 0.3)
                + 0.5 * activity.atomsLostFrom(original) / (original.atoms() + 1.0)
                - 0.3 * evidence.suppliedBy(edit);
        boolean fix = trial.outcome().isFix();
        String text = edit.describe(source)
                + (fix ? " " + failure.effectOfFix() : " " + trial.outcome().remark())
                + (silence == null ? "" : "; but " + silence);
        boolean adds = edit.kind().cost >= Edit.Kind.MORE_PROCESSES.cost || edit.kind() == Edit.Kind.PROCESS_FOR_SKIP;
        Suspect suspect = new Suspect(edit.span(), line, text, fix ? edit : null);
        if (fix) {
            int tier = silence != null ? LAST : adds ? ADDING_FIX : PLAIN_FIX;
            offer(new Ranked(suspect, tier, cost + (silence == null ? 0 : 1.5), evidence.suppliedBy(edit)));
        } else {
            double shortfall = Failure.PARTIAL - trial.outcome().nearness();
            int tier = silence == null && shortfall <= 0 && !adds ? PARTIAL_FIX : LAST;
            offer(new Ranked(suspect, tier, cost + (silence == null ? 0 : 2) + 4 * shortfall, 0));
        }
    }

    /** From 0 to about 1: how little the evidence points at a line. */
    private double lackOfEvidence(int line) {
        return 0.6 * evidence.distance(line)
                + 0.2 * (1 - original.suspicion(line))
                + (evidence.isWarnedOf(line) ? 0 : 0.3);
    }

    private void offer(Ranked ranked) {
        best.merge(ranked.suspect().line(), ranked, Ranking::better);
    }

    /** A line ranks as high as its best edit. Of its fixes, it offers one that itself tells what is missing. */
    private static Ranked better(Ranked one, Ranked other) {
        Ranked first = ORDER.compare(one, other) <= 0 ? one : other;
        if (one.tier() != other.tier() || one.tier() == LAST || one.supplies() == other.supplies()) {
            return first;
        }
        Ranked supplier = one.supplies() > other.supplies() ? one : other;
        return new Ranked(supplier.suspect(), first.tier(), first.cost(), supplier.supplies());
    }

    /** Whether some fix only replaces text, adding no process, and takes no behaviour away. */
    boolean hasPlainFix() {
        return best.values().stream().anyMatch(ranked -> ranked.tier() == PLAIN_FIX);
    }

    List<Suspect> suspects() {
        return best.values().stream()
                .sorted(ORDER)
                .limit(MOST_SUSPECTS)
                .map(Ranked::suspect)
                .toList();
    }
}
