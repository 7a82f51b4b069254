package tadpole.debugger.transcript;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.ScratchFolder;
import tadpole.vm.runtime.core.TurnSeeds;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.value.GameFailure;

/** Runs transcript tests on one image, on the calling thread. Each has fixed seeds and a fixed clock. */
public final class TestRunner {
    private final TestedGame game;
    private final @Nullable Coverage coverage;

    /** Fails with a {@link DebugException} if the image cannot be read. Measuring coverage is several times slower. */
    public TestRunner(Path imageFile, Path resourceFolder, boolean measuresCoverage) {
        game = TestedGame.load(imageFile, resourceFolder);
        coverage = measuresCoverage
                ? new Coverage(game.sources(), game.loaded().program().image().debug())
                : null;
    }

    public GameInfo game() {
        return game.sources().game();
    }

    /** What all the tests so far have reached, if that is being measured. */
    public Optional<Coverage> coverage() {
        return Optional.ofNullable(coverage);
    }

    /** {@code givesUp} is asked often, and fails the test: for a time limit, or for cancelling. */
    public TestResult run(TranscriptTest test, BooleanSupplier givesUp) {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            return runIn(scratch.path(), test, givesUp);
        } catch (IOException e) {
            return failed(test, "", FileErrors.cannotWrite(ScratchFolder.parent(), e));
        } catch (DebugException unreadable) {
            return failed(test, "", String.valueOf(unreadable.getMessage()));
        }
    }

    private static TestResult failed(TranscriptTest test, String transcript, String problem) {
        return new TestResult(test, TestResult.Outcome.FAILED, transcript, List.of(), problem);
    }

    private TestResult runIn(Path scratch, TranscriptTest test, BooleanSupplier givesUp) {
        TestFiles files = test.read();
        Conditions conditions = files.conditions();
        VmOptions options = game.options(conditions, TestedGame.folderFor(conditions, test.projectFolder(), scratch));
        boolean isPlain = files.script().conditions() == null;
        options.replay = isPlain ? test.script() : null;
        MovePlayer player = new MovePlayer(
                game, conditions, options, isPlain ? new LocalFiles(scratch) : TestedGame.filesOver(scratch), coverage);
        Screen screen = new Screen(new StringBuilder(), givesUp);
        String failure;
        try {
            failure = player.play(
                    null, isPlain ? List.of(Move.OPENING) : files.script().moves(), screen);
        } finally {
            coverage().ifPresent(Coverage::endRun);
        }
        String text = screen.text().toString();
        String problem = failure != null ? failure : player.host.writeFailure();
        if (problem != null) {
            return failed(test, text.strip() + "\n", problem);
        }
        String transcript = files.transcriptOf(text, TurnSeeds.wereUsed(player.vm));
        String blessed = files.blessed();
        return blessed == null
                ? new TestResult(test, TestResult.Outcome.NOT_BLESSED, transcript, List.of(), "")
                : TestResult.comparing(test, blessed, text, transcript);
    }

    private record Screen(StringBuilder text, BooleanSupplier givesUp) implements MovePlayer.Watcher {
        @Override
        public void poll() {
            if (givesUp.getAsBoolean()) {
                throw new GameFailure("it was stopped before its end");
            }
        }

        @Override
        public void turnEnded(String more, Reply.Sequel sequel, String problem) {
            text.append(more);
        }
    }
}
