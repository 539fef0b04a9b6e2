package tccslicer.verify.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Symptoms;
import tccslicer.verify.monitor.Violation;

/** A formula for which a run is to be found. Such a run is a counterexample to the formula's denial. */
public record Find(Item.Assertion denial) {
    /** Throws a problem if the text is no formula. */
    public static Find read(Model model, Source formula) {
        return new Find(new Item.Assertion(Temporal.not(ModelReader.formula(model, formula))));
    }

    public Verdict search(Semantics semantics, SearchRequest request, Consumer<SearchProgress> watcher) {
        return ModelChecker.of(semantics.claiming(List.of(denial)), request, watcher)
                .check();
    }

    /** What made the formula true in a run that was found. */
    public Violation symptoms(Computation run, Theory theory) {
        return Symptoms.ofFind(denial, run, new StoreQueries(theory));
    }

    /** The message about a name in the formula that the model does not have, if there is one. */
    public Optional<String> unknownName(Model model) {
        try {
            Trees.forEachName(denial.formula(), model::checkName);
            return Optional.empty();
        } catch (Problem unknown) {
            return Optional.of(unknown.message());
        }
    }
}
