package tccslicer.constraint.solver;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Constructor;
import com.microsoft.z3.Context;
import com.microsoft.z3.DatatypeSort;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/**
 * Values in Z3: a tag, an integer and a list of arguments. Numbers have the tag 0, and each symbol and constructor has
 * its own. The list is a datatype, which makes terms finite. Any other triple is a value that no model can write.
 */
final class Z3Values {
    /** A null tag is 0, and null arguments are none; so a model without symbols or terms gives Z3 plain arithmetic. */
    record Value(@Nullable IntExpr tag, IntExpr number, com.microsoft.z3.@Nullable Expr<?> arguments) {}

    /** A symbol has the arity -1. */
    private record Tag(String name, int arity) {}

    private final Context z3;
    private final List<Tag> tags = new ArrayList<>();

    /**
     * The datatype of argument lists: empty, or the three components of a value and then the rest. Null in a model
     * without terms.
     */
    private final @Nullable DatatypeSort<Object> lists;

    @SuppressWarnings({"unchecked", "rawtypes"}) // Z3 takes an array of a generic type
    Z3Values(Context z3, boolean hasTerms) {
        this.z3 = z3;
        lists = !hasTerms
                ? null
                : z3.mkDatatypeSort("arguments", new Constructor[] {
                    z3.mkConstructor("none", "is none", null, null, null),
                    z3.mkConstructor(
                            "some",
                            "is some",
                            new String[] {"tag", "number", "inner", "rest"},
                            new Sort[] {z3.getIntSort(), z3.getIntSort(), null, null},
                            new int[4])
                });
    }

    Value variable(String name, boolean tagged) {
        return new Value(
                tagged ? z3.mkIntConst(name + ":tag") : null,
                z3.mkIntConst(name),
                tagged && lists != null ? z3.mkConst(name + ":arguments", lists) : null);
    }

    Value symbol(Expr.Symbol symbol) {
        return new Value(number(new Tag(symbol.name(), -1)), z3.mkInt(0), null);
    }

    Value construct(String name, List<Value> arguments) {
        com.microsoft.z3.Expr<?> list = null;
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Value each = arguments.get(i);
            list = requireNonNull(lists)
                    .getConstructors()[1]
                    .apply(tag(each), each.number(), orNone(each.arguments()), orNone(list));
        }
        return new Value(number(new Tag(name, arguments.size())), z3.mkInt(0), list);
    }

    /** An argument of a constructed value. It is unknown if the value has no such argument. */
    Value argument(Value term, int position) {
        com.microsoft.z3.FuncDecl<?>[] fields = requireNonNull(lists).getAccessors()[1];
        com.microsoft.z3.Expr<?> list = orNone(term.arguments());
        for (int i = 0; i < position; i++) {
            list = fields[3].apply(list);
        }
        return new Value((IntExpr) fields[0].apply(list), (IntExpr) fields[1].apply(list), fields[2].apply(list));
    }

    private IntExpr number(Tag tag) {
        if (!tags.contains(tag)) {
            tags.add(tag);
        }
        return z3.mkInt(tags.indexOf(tag) + 1);
    }

    IntExpr tag(Value value) {
        return value.tag() == null ? z3.mkInt(0) : value.tag();
    }

    private com.microsoft.z3.Expr<?> orNone(com.microsoft.z3.@Nullable Expr<?> arguments) {
        return arguments != null
                ? arguments
                : requireNonNull(lists).getConstructors()[0].apply();
    }

    /** The parts of a value in Z3. Every value has the same number of them. */
    List<com.microsoft.z3.Expr<?>> components(Value value) {
        return lists == null
                ? List.of(tag(value), value.number())
                : List.of(tag(value), value.number(), orNone(value.arguments()));
    }

    BoolExpr all(List<BoolExpr> conjuncts) {
        return conjuncts.size() == 1 ? conjuncts.get(0) : z3.mkAnd(conjuncts.toArray(BoolExpr[]::new));
    }

    BoolExpr equal(Value left, Value right) {
        List<BoolExpr> same = new ArrayList<>(List.of(z3.mkEq(left.number(), right.number())));
        if (left.tag() != null || right.tag() != null) {
            same.add(z3.mkEq(tag(left), tag(right)));
        }
        if (left.arguments() != null || right.arguments() != null) {
            same.add(z3.mkEq(orNone(left.arguments()), orNone(right.arguments())));
        }
        return all(same);
    }

    /** The conditions under which all these values are numbers. */
    List<BoolExpr> areNumbers(List<Value> values) {
        List<BoolExpr> conditions = new ArrayList<>();
        for (Value value : values) {
            if (value.tag() != null) {
                conditions.add(z3.mkEq(tag(value), z3.mkInt(0)));
            }
            if (value.arguments() != null) {
                conditions.add(z3.mkEq(orNone(value.arguments()), orNone(null)));
            }
        }
        return conditions;
    }

    Value either(BoolExpr condition, Value then, Value otherwise) {
        return new Value(
                then.tag() == null && otherwise.tag() == null ? null : either(condition, tag(then), tag(otherwise)),
                either(condition, then.number(), otherwise.number()),
                then.arguments() == null && otherwise.arguments() == null
                        ? null
                        : z3.mkITE(condition, orNone(then.arguments()), orNone(otherwise.arguments())));
    }

    IntExpr either(BoolExpr condition, IntExpr then, IntExpr otherwise) {
        return (IntExpr) z3.mkITE(condition, then, otherwise);
    }

    /** A value of the language that agrees with a solution as far as it goes, or null. The caller checks it. */
    @Nullable
    Expr read(com.microsoft.z3.Model solution, Value value) {
        if (!(solution.eval(tag(value), true) instanceof IntNum code
                && solution.eval(value.number(), true) instanceof IntNum number)) {
            return null;
        }
        int position = Num.of(code.getBigInteger()).clamped();
        if (position <= 0 || position > tags.size()) {
            return position == 0 ? Num.of(number.getBigInteger()) : null;
        }
        Tag tag = tags.get(position - 1);
        List<Expr> arguments = new ArrayList<>();
        com.microsoft.z3.Expr<?> list = tag.arity() > 0 ? solution.eval(orNone(value.arguments()), true) : null;
        for (; list != null && arguments.size() < tag.arity() && list.getNumArgs() > 0; list = list.getArgs()[3]) {
            com.microsoft.z3.Expr<?>[] fields = list.getArgs();
            Expr argument = read(solution, new Value((IntExpr) fields[0], (IntExpr) fields[1], fields[2]));
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return tag.arity() < 0
                ? new Expr.Symbol(tag.name())
                : arguments.size() == tag.arity() ? new Compound(tag.name(), List.copyOf(arguments)) : null;
    }
}
