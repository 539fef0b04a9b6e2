package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import tccslicer.language.tree.Constraint.Truth;

/** Walks over terms, constraints and processes. */
public final class Trees {
    private Trees() {}

    static boolean same(List<Expr> left, List<Expr> right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).equals(right.get(i))) {
                return false;
            }
        }
        return true;
    }

    static int hash(Named named) {
        int hash = named.name().hashCode() * 31 + named.serial();
        List<Expr> arguments = named.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            hash = hash * 92_821 + arguments.get(i).hashCode();
        }
        return hash;
    }

    public static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            return variable.arguments();
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            return arithmetic.operands();
        }
        return expr instanceof Expr.Negation negation ? List.of(negation.operand()) : List.of();
    }

    public static List<Constraint> operands(Constraint constraint) {
        if (constraint instanceof Constraint.And and) {
            return and.operands();
        } else if (constraint instanceof Constraint.Or or) {
            return or.operands();
        } else if (constraint instanceof Constraint.Not not) {
            return List.of(not.operand());
        } else if (constraint instanceof Constraint.Implies implies) {
            return List.of(implies.premise(), implies.conclusion());
        }
        return constraint instanceof Constraint.Exists exists ? List.of(exists.body()) : List.of();
    }

    /** The terms directly inside a token, a comparison or a membership. */
    public static List<Expr> terms(Constraint constraint) {
        if (constraint instanceof Constraint.Token token) {
            return token.arguments();
        } else if (constraint instanceof Constraint.Comparison comparison) {
            return List.of(comparison.left(), comparison.right());
        } else if (constraint instanceof Constraint.Member member) {
            List<Expr> terms = new ArrayList<>(member.set().parts());
            terms.add(0, member.element());
            return terms;
        }
        return List.of();
    }

    /** The terms directly inside a process, apart from those of its constraint. */
    public static List<Expr> terms(Proc process) {
        if (process instanceof Proc.Call call) {
            return call.arguments();
        } else if (process instanceof Proc.Assign assign) {
            return List.of(assign.cell(), assign.value());
        } else if (process instanceof Proc.Indexed indexed) {
            return indexed.set().parts();
        }
        return process instanceof Proc.Next next ? List.of(next.delay()) : List.of();
    }

    /** What a process tells or asks itself; true if it does neither. */
    public static Constraint constraint(Proc process) {
        if (process instanceof Proc.Guarded guarded) {
            return guarded.guard();
        }
        return process instanceof Proc.Tell tell ? tell.constraint() : Truth.TRUE;
    }

    public static void forEachName(Expr expr, Consumer<Named> action) {
        if (expr instanceof Expr.Var variable) {
            action.accept(variable);
        }
        for (Expr operand : operands(expr)) {
            forEachName(operand, action);
        }
    }

    public static void forEachName(Constraint constraint, Consumer<Named> action) {
        if (constraint instanceof Constraint.Token token) {
            action.accept(token);
        }
        for (Expr term : terms(constraint)) {
            forEachName(term, action);
        }
        for (Constraint operand : operands(constraint)) {
            forEachName(operand, action);
        }
    }

    public static void forEachName(Proc process, Consumer<Named> action) {
        forEachProcess(process, part -> {
            forEachName(constraint(part), action);
            terms(part).forEach(term -> forEachName(term, action));
        });
    }

    public static void forEachProcess(Proc process, Consumer<Proc> action) {
        action.accept(process);
        for (Proc child : process.children()) {
            forEachProcess(child, action);
        }
    }

    /** The names that a process uses and that something around it binds. */
    public static Set<String> freeNames(Proc process) {
        Set<String> free = new LinkedHashSet<>();
        process.children().forEach(child -> free.addAll(freeNames(child)));
        process.binders().forEach(free::remove);
        addFreeNames(constraint(process), free);
        terms(process).forEach(term -> addFreeNames(term, free));
        return free;
    }

    private static void addFreeNames(Constraint constraint, Set<String> free) {
        if (constraint instanceof Constraint.Exists exists) {
            Set<String> inside = new LinkedHashSet<>();
            addFreeNames(exists.body(), inside);
            exists.names().forEach(inside::remove);
            free.addAll(inside);
            return;
        } else if (constraint instanceof Constraint.Token token && token.serial() == Named.BOUND) {
            free.add(token.name());
        }
        terms(constraint).forEach(term -> addFreeNames(term, free));
        operands(constraint).forEach(operand -> addFreeNames(operand, free));
    }

    private static void addFreeNames(Expr term, Set<String> free) {
        forEachName(term, name -> {
            if (name.serial() == Named.BOUND) {
                free.add(name.name());
            }
        });
    }

    /** The variables and tokens of a constraint, in the order written. */
    public static Set<Named> names(Constraint constraint) {
        Set<Named> names = new LinkedHashSet<>();
        forEachName(constraint, names::add);
        return names;
    }

    public static Set<Named> names(Expr expr) {
        Set<Named> names = new LinkedHashSet<>();
        forEachName(expr, names::add);
        return names;
    }

    /**
     * The paper's {@code atoms}: opens the outer existentials with the given variables, and splits at {@code and}.
     * Pieces that are {@code true} are kept, so that positions match the source.
     */
    public static List<Constraint> atoms(Constraint told, BiFunction<Constraint.Exists, String, Expr> fresh) {
        if (!(told instanceof Constraint.And || told instanceof Constraint.Exists)) {
            return List.of(told);
        }
        if (told instanceof Constraint.Exists exists) {
            Env opened = Env.EMPTY;
            for (String name : exists.names()) {
                opened = opened.with(name, fresh.apply(exists, name));
            }
            return atoms(Substitution.BINDINGS.apply(exists.body(), opened), fresh);
        }
        List<Constraint> pieces = new ArrayList<>();
        for (Constraint operand : operands(told)) {
            pieces.addAll(atoms(operand, fresh));
        }
        return pieces;
    }
}
