package tccslicer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Literal;
import tccslicer.Runs;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Setup;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;

class MachineProperties {
    @Property(seed = "6", tries = 400)
    void everyRunFollowsTheLiteralSemantics(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(5, 3);
        try (Debugger debugger = generator.run(text, 4);
                Theory theory = new Theory(debugger.model())) {
            Computation run = debugger.run();
            List<List<Literal>> trace = Literal.trace(run, theory);
            Configurations rebuilt = new Configurations(run, process -> true);
            for (int unit = 1; unit <= run.unit(); unit++) {
                rebuilt.nextUnit();
                List<Literal> gamma = trace.get(unit - 1);
                for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
                    Literal before = gamma.get(run.number(step) - 1);
                    assertThat(rebuilt.processes())
                            .as(text)
                            .containsExactly(before.agents.stream()
                                    .mapToInt(Literal.Agent::id)
                                    .toArray());
                    List<Move> moves = before.moves(100);
                    assertThat(debugger.stepper().schedule().equals(Schedule.FIRST) ? moves.subList(0, 1) : moves)
                            .as(text)
                            .contains(Move.of(run, step));
                    rebuilt.take(step);
                }
                Literal last = gamma.get(gamma.size() - 1);
                assertThat(last.moves(0)).as(text).isEmpty();
                assertThat(run.store(unit)).as(text).isEqualTo(last.store);
                assertThat(run.isConsistent(unit))
                        .as(text)
                        .isEqualTo(last.entailment().isConsistent());
            }
        }
    }

    @Property(seed = "7", tries = 100)
    void aSeedGivesOneRunHoweverItIsDriven(@ForAll long seed) {
        Setup setup = Runs.setup(Generator.mixed(seed, true).model(4, 3));
        try (Debugger atOnce = Debugger.of(setup, new Schedule.Seeded(seed), new Budget(100_000, 1));
                Debugger byHand = Debugger.of(setup, new Schedule.Seeded(seed), new Budget(100_000, 1))) {
            atOnce.stepper().runTo(4, Integer.MAX_VALUE, false);
            while (byHand.run().unit() < 3 || !byHand.run().isResting()) {
                byHand.stepper().step();
                byHand.analyses().liveProcesses();
            }
            assertThat(Runs.moves(byHand.run()))
                    .isEqualTo(Runs.moves(atOnce.run().upTo(3, atOnce.run().steps())));
        }
    }

    @Property(seed = "8", tries = 100)
    void aRecordingGivesBackItsRun(@ForAll long seed) throws IOException {
        Generator generator = Generator.mixed(seed, true);
        try (Debugger debugger = generator.run(generator.model(4, 3), 4)) {
            debugger.cursor().goTo(new Position(1 + generator.below(4), generator.below(30)));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            RecordingWriter.write(Recording.of(debugger, List.of(), true, false), file);
            Recording read = RecordingReader.read(new ByteArrayInputStream(file.toByteArray()), "test.tccrun");
            try (Debugger opened = Debugger.of(read.setup(), read.schedule(), read.budget())) {
                assertThat(read.replay(opened)).isNull();
                assertThat(Runs.moves(opened.whole())).isEqualTo(Runs.moves(debugger.whole()));
                assertThat(Position.endOf(opened.run())).isEqualTo(Position.endOf(debugger.run()));
                assertThat(opened.run().isResting()).isEqualTo(debugger.run().isResting());
            }
        }
    }
}
