package tadpole.debugger.transcript;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.GameInfo;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.ScratchFolder;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Value;

/** Runs transcript tests on one image, on the calling thread. Each has fixed seeds, a fixed clock and an empty folder. */
public final class TestRunner {
    private final Path imageFile;
    private final Path resourceFolder;
    private final Image image;
    private final SourceMap sources;
    private final @Nullable Coverage coverage;

    /** Fails with a {@link DebugException} if the image cannot be read. Measuring coverage is several times slower. */
    public TestRunner(Path imageFile, Path resourceFolder, boolean measuresCoverage) {
        this.imageFile = imageFile;
        this.resourceFolder = resourceFolder;
        try {
            image = ImageFiles.read(imageFile);
        } catch (ImageException e) {
            throw new DebugException(String.valueOf(e.getMessage()));
        }
        sources = new SourceMap(image, imageFile);
        coverage = measuresCoverage ? new Coverage(sources, image.debug()) : null;
    }

    public GameInfo game() {
        return sources.game();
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
        }
    }

    private static TestResult failed(TranscriptTest test, String transcript, String problem) {
        return new TestResult(test, TestResult.Outcome.FAILED, transcript, List.of(), problem);
    }

    private TestResult runIn(Path scratch, TranscriptTest test, BooleanSupplier givesUp) {
        FixedHost host = new FixedHost(scratch);
        // The game gets its own name as an argument, and the real path would differ from one machine to the next.
        VmOptions options = new VmOptions(imageFile.getFileName());
        options.compiler = new OnDemandCompiler();
        options.replay = test.script();
        options.unseeded = true;
        options.workingFolder = scratch;
        options.resourceFolder = resourceFolder;
        try {
            new LoadedGame(image)
                    .newVm(options, host, new Hook(givesUp, coverage))
                    .run();
        } catch (GameFailure failure) {
            return failed(test, host.transcript(), String.valueOf(failure.getMessage()));
        } finally {
            coverage().ifPresent(Coverage::endRun);
        }
        String lost = host.writeFailure();
        return lost != null ? failed(test, host.transcript(), lost) : judge(test, host.transcript());
    }

    private static TestResult judge(TranscriptTest test, String transcript) {
        try {
            return test.blessed()
                    .map(blessed -> TestResult.comparing(test, blessed, transcript))
                    .orElseGet(() -> new TestResult(test, TestResult.Outcome.NOT_BLESSED, transcript, List.of(), ""));
        } catch (IOException e) {
            return failed(test, transcript, "cannot read " + test.blessedFile() + ": " + FileErrors.describe(e));
        }
    }

    private record Hook(BooleanSupplier givesUp, @Nullable Coverage coverage) implements DebugHook {
        @Override
        public void methodDecoded(Method method) {
            if (coverage != null) {
                method.trapStatements();
            }
        }

        @Override
        public void trapped(Frame frame) {
            if (coverage != null) {
                coverage.reached(frame);
            }
        }

        @Override
        public void displaying(long definer, int property) {
            if (coverage != null) {
                coverage.displayed(Value.payload(definer), property);
            }
        }

        @Override
        public void betweenInstructions() {
            poll();
        }

        @Override
        public void poll() {
            if (givesUp.getAsBoolean()) {
                throw new GameFailure("it was stopped before its end");
            }
        }
    }
}
