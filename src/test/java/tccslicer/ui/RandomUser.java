package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import tccslicer.Generator;
import tccslicer.debugger.LiveProcesses;
import tccslicer.debugger.Position;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.InputLine;
import tccslicer.language.Setup;
import tccslicer.language.tree.Num;
import tccslicer.slice.Criterion;
import tccslicer.text.Source;
import tccslicer.trace.Computation;

/** Does random things to a workbench, on the JavaFX thread, and remembers what it asked for. */
final class RandomUser {
    enum Action {
        OPEN,
        STEP,
        UNIT,
        RUN_TO,
        STEP_BACK,
        UNIT_BACK,
        JUMP,
        KEPT_STEP,
        RESTART,
        EDIT,
        RERUN,
        INPUT,
        MARK,
        TICK,
        CHECK,
        SCHEDULE,
        TAKE,
        CAUSALITY
    }

    private static final List<Action> FORWARD = List.of(Action.STEP, Action.UNIT, Action.RUN_TO, Action.RUN_TO);

    private final Generator generator;
    private final Workbench workbench;
    private String processes = "";
    private int documents;

    final List<String> log = new ArrayList<>();
    /** The constraints typed as inputs since the latest model was opened. */
    final List<String> inputs = new ArrayList<>();

    RandomUser(Generator generator, Workbench workbench) {
        this.generator = generator;
        this.workbench = workbench;
    }

    Action pick() {
        return generator.below(4) == 0 ? pick(FORWARD) : pick(List.of(Action.values()));
    }

    private <T> T pick(List<T> options) {
        return options.get(generator.below(options.size()));
    }

    void perform(Action action) {
        log.add(action.name());
        RunSnapshot shown = workbench.snapshot();
        switch (action) {
            case OPEN -> {
                inputs.clear();
                workbench.open(new Setup(new Source("model" + ++documents + ".tcc", text(true))), null);
            }
            case STEP -> workbench.execution.step();
            case UNIT -> workbench.execution.finishUnit();
            case RUN_TO -> {
                workbench.settings.targetUnit.set(noted(1 + generator.below(6)));
                workbench.execution.runToTarget();
            }
            case STEP_BACK -> workbench.navigation.stepBack();
            case UNIT_BACK -> workbench.navigation.unitBack();
            case JUMP -> workbench.navigation.goTo(noted(new Position(1 + generator.below(5), generator.below(20))));
            case KEPT_STEP -> workbench.navigation.goToKeptStep(generator.below(2) == 0);
            case RESTART -> workbench.execution.restart();
            case EDIT -> workbench.draft.edit(text(generator.below(3) == 0));
            case RERUN -> workbench.execution.rerun();
            case INPUT -> {
                if (shown != null) {
                    inputs.add(noted(pick(List.of("a", "b", "c", "x > 1", "x < y"))));
                    Source input = InputLine.typed(
                            noted(Integer.toString(1 + generator.below(5))), inputs.get(inputs.size() - 1));
                    workbench.execution.changeInputs(workbench.draft.setup().withInput(input), "");
                }
            }
            case MARK ->
                workbench.marks.add(List.of(noted(pick(List.of(
                        Criterion.parse(Criterion.Kind.MARK, "a"),
                        Criterion.parse(Criterion.Kind.VARS, "x"),
                        Criterion.parse(Criterion.Kind.ENTAILS, "b or x > 0"),
                        Criterion.parse(Criterion.Kind.CONFLICTS, "x = 0"))))));
            case TICK -> {
                if (shown != null && shown.run().atoms() > 0) {
                    Computation run = shown.run();
                    int atom = noted(generator.below(run.atoms()));
                    workbench.marks.setMarked(run, atom, !shown.slice().isMarked(atom));
                }
            }
            case CHECK -> {
                workbench.settings.targetUnit.set(noted(1 + generator.below(3)));
                workbench.verification.check();
            }
            case SCHEDULE ->
                workbench.settings.schedule.set(noted(
                        pick(List.of(Schedule.FIRST, new Schedule.Seeded(generator.below(9)), new Schedule.Manual()))));
            case TAKE -> {
                if (shown != null && !shown.liveProcesses().ready().listed().isEmpty()) {
                    LiveProcesses.Ready ready =
                            pick(shown.liveProcesses().ready().listed());
                    workbench.execution.take(
                            shown,
                            noted(
                                    ready.options().isEmpty()
                                            ? new Move(ready.entry().process(), Num.ONE)
                                            : pick(ready.options()).move()));
                }
            }
            case CAUSALITY -> workbench.slicing.causality.set(!workbench.slicing.causality.get());
        }
    }

    /** A model with new assertions. One in ten has a syntax error, and some fail when they run. */
    private String text(boolean newProcesses) {
        if (newProcesses) {
            processes = generator.model(2, 2)
                    + pick(List.of(
                            "", "", "", " || ! tell(a)\n", " || ! tell(x + y > 3)\n", " || next^2 tell(p(1 div 0))\n"));
        }
        String assertion = pick(List.of("", "not ", "b -> ", "prev a -> ", "entails(x + y > 2) or "))
                + generator.formula(generator.below(3));
        return noted(processes + "assert " + assertion + (generator.below(10) == 0 ? " (\n" : "\n"));
    }

    private <T> T noted(T detail) {
        log.add("  " + detail);
        return detail;
    }
}
