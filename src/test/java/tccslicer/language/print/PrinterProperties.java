package tccslicer.language.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Source;

class PrinterProperties {
    @Property(seed = "9", tries = 500)
    void aPrintedProcessParsesBackToOneThatPrintsAndRunsTheSame(@ForAll long seed) {
        String text = Generator.mixed(seed, true).model(3, 4);
        String printed = Printer.print(Runs.model(text).run());
        String again = text.substring(0, text.indexOf("run ")) + "run " + printed;
        assertThat(Printer.print(Runs.model(again).run())).as(text).isEqualTo(printed);
        try (Debugger one = Runs.run(text, 3);
                Debugger other = Runs.run(again, 3)) {
            IntStream.rangeClosed(1, 3)
                    .forEach(unit -> assertThat(other.run().store(unit))
                            .as(text)
                            .isEqualTo(one.run().store(unit)));
        }
    }

    @Property(seed = "10", tries = 500)
    void aPrintedConstraintOrFormulaParsesBackToItself(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String head = generator.declarations() + "run skip\n";
        Model model = Runs.model(head + "assert " + generator.formula(4));
        Constraint constraint = ModelReader.constraint(
                model, new Source("c", seed % 4 == 0 ? generator.aboutTerms() : generator.constraint(3)));
        assertThat(Printer.print(ModelReader.constraint(model, new Source("c", Printer.print(constraint)))))
                .isEqualTo(Printer.print(constraint));
        Temporal formula = model.assertions().get(0).formula();
        assertThat(Runs.model(head + "assert " + Printer.print(formula))
                        .assertions()
                        .get(0)
                        .formula())
                .isEqualTo(formula);
    }
}
