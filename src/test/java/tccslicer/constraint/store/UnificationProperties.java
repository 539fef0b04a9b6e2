package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Constructor;
import com.microsoft.z3.Context;
import com.microsoft.z3.DatatypeSort;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;

/**
 * Holds unification against a datatype of Z3 that has the constructors themselves, and none of the product's encoding.
 */
class UnificationProperties {
    private static final List<String> NAMES = List.of("[]", "f", "g", Compound.CELL);

    private static Expr term(Generator generator, int depth) {
        int kind = generator.below(depth == 0 ? 6 : 12);
        if (kind < 5) {
            return new Expr.Var("v", Named.GLOBAL, List.of(Num.of(kind)));
        }
        int constructor = kind == 5 ? 0 : 1 + generator.below(3);
        return new Compound(
                NAMES.get(constructor),
                Stream.generate(() -> term(generator, depth - 1))
                        .limit(Math.min(2, constructor))
                        .toList());
    }

    private static Constraint comparison(Generator generator) {
        return new Constraint.Comparison(
                generator.below(5) == 0 ? Constraint.Relation.NE : Constraint.Relation.EQ,
                term(generator, generator.below(3) / 2),
                term(generator, generator.below(3)));
    }

    private static com.microsoft.z3.Expr<?> translate(Expr term, Context z3, DatatypeSort<Object> sort) {
        return term instanceof Compound compound
                ? sort.getConstructors()[NAMES.indexOf(compound.name())].apply(compound.arguments().stream()
                        .map(part -> translate(part, z3, sort))
                        .toArray(com.microsoft.z3.Expr<?>[]::new))
                : z3.mkConst(Printer.print(term), sort);
    }

    private static BoolExpr translate(Constraint constraint, Context z3, DatatypeSort<Object> sort) {
        Constraint.Comparison c = (Constraint.Comparison) constraint;
        BoolExpr equal = z3.mkEq(translate(c.left(), z3, sort), translate(c.right(), z3, sort));
        return c.relation() == Constraint.Relation.EQ ? equal : z3.mkNot(equal);
    }

    @Property(seed = "54", tries = 300)
    @SuppressWarnings({"unchecked", "rawtypes"})
    void equationsOfTermsAreDecidedAsByZ3AndWithoutIt(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        Model model = Runs.model("run tell(v[0] = [f(g(v[1], v[2])) | v[3]])");
        try (Theory theory = new Theory(model);
                Context z3 = new Context()) {
            DatatypeSort<Object> sort = z3.mkDatatypeSort(
                    "term",
                    IntStream.range(0, NAMES.size())
                            .mapToObj(i -> z3.mkConstructor(
                                    "c" + i,
                                    "is" + i,
                                    Arrays.copyOf(new String[] {"a" + i, "b" + i}, Math.min(2, i)),
                                    new Sort[Math.min(2, i)],
                                    new int[Math.min(2, i)]))
                            .toArray(Constructor[]::new));
            Solver solver = z3.mkSimpleSolver();
            Store store = theory.newStore(new Trail());
            List<String> told = new ArrayList<>();
            while (store.isConsistent() && told.size() < 6) {
                Constraint atom = comparison(generator);
                told.add(Printer.print(atom));
                store.tell(atom);
                solver.add(new BoolExpr[] {translate(atom, z3, sort)});
                assertThat(store.isConsistent()).as("%s", told).isEqualTo(solver.check() == Status.SATISFIABLE);
                for (int i = 0; i < 5; i++) {
                    Constraint guard = comparison(generator);
                    assertThat(store.entails(guard))
                            .as("%s |= %s", told, Printer.print(guard))
                            .isEqualTo(solver.check(z3.mkNot(translate(guard, z3, sort))) == Status.UNSATISFIABLE);
                    // Several disequations over the same variables may still need it.
                    assertThat(theory.portfolio().usedSolver() && told.stream().noneMatch(each -> each.contains("!=")))
                            .as("%s |= %s", told, Printer.print(guard))
                            .isFalse();
                }
            }
        }
    }
}
