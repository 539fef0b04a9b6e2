package tccslicer.language.tree;

import java.util.List;
import tccslicer.language.print.Printer;

/** A variable as one space has it. Spaces may disagree about its value. */
public record SpaceVariable(List<Expr> space, Expr.Var variable) {
    public Constraint equalTo(Expr value) {
        return Spaces.in(space, Constraint.equation(variable, value));
    }

    /** As {@code x}, or {@code [x]_ann}. */
    public String text() {
        return Printer.print(Spaces.in(space, new Constraint.Token(Printer.print(variable), Named.GLOBAL, List.of())));
    }
}
