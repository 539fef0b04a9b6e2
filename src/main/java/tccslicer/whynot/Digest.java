package tccslicer.whynot;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.text.Counts;
import tccslicer.text.Span;

/**
 * A why-not answer as text that fits a screen. A question that comes back in other units with the same reasons is given
 * once, with those units.
 */
public final class Digest {
    /** How many lines the answer may take if no depth is given. */
    private static final int SCREEN = 22;

    private static final int MOST_QUESTIONS = 400;

    private static final class Node {
        final Answer answer;

        /** The answers to further questions, by the sentence of the reason that raised each. */
        final Map<String, List<Node>> further = new LinkedHashMap<>();

        final BitSet otherUnits = new BitSet();

        Node(Answer answer) {
            this.answer = answer;
        }

        /** The reasons and notes as text, each sentence once. */
        List<String> lines() {
            return Stream.concat(answer.reasons().stream().map(Reason::describe), answer.notes().stream())
                    .distinct()
                    .toList();
        }
    }

    /** A question, with the node and the reason under which its answer would stand. */
    private record Open(Question question, Node under, String reason, int level) {}

    private final Function<Question, Answer> answers;
    private final Map<List<Object>, Node> shapes = new HashMap<>();
    private final Set<Question> asked = new HashSet<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();
    private boolean leftOut;

    private Digest(Function<Question, Answer> answers) {
        this.answers = answers;
    }

    /** The answer as lines. With a depth, it answers that many levels of further questions, at any length. */
    public static List<String> of(Question question, @Nullable Integer depth, Function<Question, Answer> answers) {
        Digest digest = new Digest(answers);
        int room = depth == null ? SCREEN : Integer.MAX_VALUE;
        digest.write(digest.explore(question, depth == null ? MOST_QUESTIONS : depth, room), "", room);
        if (digest.leftOut) {
            digest.lines.add("… cut short; --depth N answers N levels of further questions in full");
        }
        return digest.lines;
    }

    /** Breadth first, so that the nearer obstacles get the room. */
    private Node explore(Question question, int depth, int room) {
        Node root = new Node(answers.apply(question));
        asked.add(question.alone());
        shapes.put(shape(root.answer), root);
        raise(root.answer, root, 1);
        int used = 2 + root.lines().size();
        while (!open.isEmpty() && open.element().level() <= depth && asked.size() < MOST_QUESTIONS) {
            Open next = open.remove();
            boolean cycle = next.question().cycle() != null;
            if (!asked.add(next.question().alone()) && !cycle) {
                continue;
            }
            Node node = new Node(answers.apply(next.question()));
            Node same = shapes.get(shape(node.answer));
            if (same != null) {
                used += same.otherUnits.isEmpty() && !cycle ? 1 : 0;
                same.otherUnits.set(next.question().unit(), !cycle);
                raise(node.answer, same, next.level() + 1);
            } else if (used + 1 + node.lines().size() <= room) {
                used += 1 + node.lines().size();
                shapes.put(shape(node.answer), node);
                Map<String, List<Node>> siblings = next.under().further;
                siblings.computeIfAbsent(next.reason(), reason -> new ArrayList<>())
                        .add(node);
                raise(node.answer, node, next.level() + 1);
            } else {
                leftOut = true;
            }
        }
        leftOut |=
                open.stream().anyMatch(each -> !asked.contains(each.question().alone()));
        return root;
    }

    private void raise(Answer answer, Node under, int level) {
        answer.reasons()
                .forEach(reason -> reason.further()
                        .forEach(question -> open.add(new Open(question, under, reason.describe(), level))));
    }

    /** What an answer says, but for units and values. */
    private static List<Object> shape(Answer answer) {
        List<String> reasons =
                answer.reasons().stream().map(Digest::shape).distinct().toList();
        return List.of(answer.question().constraint(), answer.notes(), reasons);
    }

    private static String shape(Reason reason) {
        Reason.Site site = reason.kind() == Reason.Kind.OTHER_UNIT ? null : reason.site();
        Span obstacle = site == null ? null : site.shown().node().span();
        Stream<String> further = reason.further().stream().map(each -> Printer.print(each.constraint()));
        return reason.cause().getClass() + " " + reason.place() + " " + obstacle + further.toList();
    }

    private void write(Node node, String indent, int room) {
        Question question = node.answer.question();
        lines.add(indent
                + (node.answer.entailed()
                        ? "The store does entail " + question.describe() + "; slice --entails shows why."
                        : question.sentence()));
        List<String> reasons = node.lines();
        for (String reason : reasons.stream().limit(room - 2L).toList()) {
            lines.add(indent + "  " + reason);
            requireNonNullElse(node.further.remove(reason), List.<Node>of())
                    .forEach(further -> write(further, indent + "    ", room));
        }
        leftOut |= reasons.size() > room - 2;
        if (!node.otherUnits.isEmpty()) {
            lines.add(indent + "  it was missing in "
                    + Counts.units(node.otherUnits.stream().toArray()) + " too, for the same reasons");
        }
        // These were raised by the same reasons in the other units.
        node.further.values().stream().flatMap(List::stream).forEach(further -> write(further, indent + "    ", room));
    }
}
