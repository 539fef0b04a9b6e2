package tccslicer.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import tccslicer.language.Model;
import tccslicer.slice.Criterion;

/** The options that say what is wrong in a run. */
final class CriteriaOptions {
    @Option(names = "--mark", paramLabel = "ATOM", description = "Mark an atom.")
    private List<String> atoms = new ArrayList<>();

    @Option(names = "--vars", paramLabel = "x,y", description = "Mark the atoms in which one of the variables occurs.")
    private List<String> variables = new ArrayList<>();

    @Option(names = "--entails", paramLabel = "C", description = "Mark all minimal subsets that entail C.")
    private List<String> entailed = new ArrayList<>();

    @Option(
            names = "--conflicts",
            paramLabel = "C",
            description = "Mark all minimal subsets that contradict C; true explains an inconsistent store.")
    private List<String> contradicted = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "C", description = "C should be entailed, and is not.")
    private List<String> missing = new ArrayList<>();

    List<Criterion> read(Model model) {
        List<Criterion> criteria = new ArrayList<>();
        add(Criterion.Kind.MARK, atoms, model, criteria);
        add(Criterion.Kind.VARS, variables, model, criteria);
        add(Criterion.Kind.ENTAILS, entailed, model, criteria);
        add(Criterion.Kind.CONFLICTS, contradicted, model, criteria);
        add(Criterion.Kind.MISSING, missing, model, criteria);
        return criteria;
    }

    static void add(Criterion.Kind kind, List<String> written, Model model, List<Criterion> criteria) {
        for (String text : written) {
            Criterion criterion = Criterion.parse(kind, text);
            criterion.check(model);
            criteria.add(criterion);
        }
    }
}
