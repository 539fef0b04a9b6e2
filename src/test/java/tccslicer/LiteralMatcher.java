package tccslicer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.constraint.Family;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/** Matching by trying every choice of atoms, with no index and nothing remembered. */
public final class LiteralMatcher {
    private final Pattern pattern;
    private final Store store;
    private final Map<String, Expr> values = new LinkedHashMap<>();

    private LiteralMatcher(Pattern pattern, Store store) {
        this.pattern = pattern;
        this.store = store;
    }

    public static List<Literal.Instance> instances(Proc.Matching process, List<Constraint> atoms, Store store) {
        List<List<Constraint>> choices = List.of(List.of());
        for (Constraint token : process.pattern().tokens()) {
            choices = choices.stream()
                    .flatMap(chosen -> atoms.stream()
                            .filter(atom -> atom instanceof Constraint.Token told
                                    && Family.of(told).equals(Family.of((Constraint.Token) token)))
                            .map(atom -> Stream.concat(chosen.stream(), Stream.of(atom))
                                    .toList()))
                    .toList();
        }
        return choices.stream()
                .map(chosen -> new LiteralMatcher(process.pattern(), store).instance(process, chosen))
                .filter(Objects::nonNull)
                .toList();
    }

    private Literal.Instance instance(Proc.Matching process, List<Constraint> atoms) {
        List<Constraint> equations = new ArrayList<>();
        for (int place = 0; place < atoms.size(); place++) {
            for (int i = 0; i < Trees.terms(atoms.get(place)).size(); i++) {
                equations.add(new Constraint.Comparison(
                        Constraint.Relation.EQ,
                        Trees.terms(atoms.get(place)).get(i),
                        Trees.terms(pattern.tokens().get(place)).get(i)));
            }
        }
        if (!equations.stream()
                .allMatch(
                        each -> bind(Trees.terms(each).get(1), Trees.terms(each).get(0)))) {
            return null;
        }
        for (Constraint equation : pattern.equations()) {
            Expr fixed = store.isConsistent()
                    ? store.head(
                            Substitution.BINDINGS.apply(Trees.terms(equation).get(0), env()))
                    : null;
            if (fixed == null || !bind(Trees.terms(equation).get(1), fixed)) {
                return null;
            }
        }
        equations.replaceAll(each -> Substitution.BINDINGS.apply(each, env()));
        equations.removeIf(
                each -> Trees.terms(each).get(0).equals(Trees.terms(each).get(1)));
        if (!store.isConsistent() && !equations.isEmpty()) {
            return null;
        }
        Stream.concat(pattern.equations().stream(), pattern.tests().stream())
                .forEach(each -> equations.add(Substitution.BINDINGS.apply(each, env())));
        Proc ask = Substitution.BINDINGS.apply(
                new Proc.Ask(process.span(), process.guard().body(), process.body()), env());
        return store.entails(Constraint.and(equations))
                ? new Literal.Instance(atoms, (Proc.Ask) ask, Constraint.and(equations))
                : null;
    }

    private Env env() {
        Env env = Env.EMPTY;
        for (Map.Entry<String, Expr> value : values.entrySet()) {
            env = env.with(value.getKey(), value.getValue());
        }
        return env;
    }

    private boolean bind(Expr term, Expr written) {
        Expr fixed = store.isConsistent() ? store.head(written) : written;
        if (pattern.indexOf(term) >= 0) {
            boolean isIndex = pattern.guard().names().contains(((Named) term).name());
            values.putIfAbsent(
                    ((Named) term).name(),
                    isIndex && (fixed instanceof Num || fixed instanceof Expr.Symbol) ? fixed : written);
            return true;
        }
        return !pattern.isPattern(term)
                || (fixed instanceof Compound there
                        && there.hasConstructorOf((Compound) term)
                        && IntStream.range(0, there.arguments().size())
                                .allMatch(i -> bind(
                                        ((Compound) term).arguments().get(i),
                                        there.arguments().get(i))));
    }
}
