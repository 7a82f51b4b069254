package tadpole.vm.make.preinit;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.SourceRecord;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;

/** One run of a program's static initializers and preinit. */
public final class Preinitializer {
    private static final int START_UP_DEPTH = 2;

    private final Vm vm;
    private final Path imageFile;
    private final BooleanSupplier isCancelled;
    private final Set<String> writeFailures = new LinkedHashSet<>();

    /** Where the latest error arose. */
    private @Nullable Method errorMethod;

    private int errorOffset;

    /** {@code options} says where the program's files are; {@code output} gets what it prints or logs. */
    public Preinitializer(
            Image image, VmOptions options, HostFiles files, Consumer<String> output, BooleanSupplier isCancelled) {
        this.isCancelled = isCancelled;
        imageFile = options.image;
        options.preinit = true;
        var host = new SystemHost(new UnattendedConsole(output), files, message -> output.accept(message + "\n")) {
            @Override
            public void writeFailed(String message) {
                writeFailures.add(message);
            }
        };
        vm = new LoadedGame(image).newVm(options, host, new Watcher());
    }

    /**
     * Returns the image that starts where the run ended, or null after reporting why there is none.
     *
     * @throws CancellationException if the build was cancelled
     */
    public @Nullable Image run(Diagnostics diagnostics) {
        try {
            vm.run();
            if (isCancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            for (String failure : writeFailures) {
                diagnostics.error(SourceRange.NONE, "preinit failed: " + failure);
            }
            return writeFailures.isEmpty() ? Snapshot.of(vm) : null;
        } catch (GameFailure failure) {
            reportFailure(String.valueOf(failure.getMessage()).strip(), diagnostics);
        } catch (FormatException e) {
            diagnostics.error(SourceRange.NONE, "preinit's result does not fit in an image: " + e.getMessage());
        } catch (Fault fault) {
            diagnostics.error(SourceRange.NONE, "preinit's result does not fit in an image: " + fault.describe());
        }
        return null;
    }

    private void reportFailure(String cause, Diagnostics diagnostics) {
        DebugTable.Line line =
                errorMethod == null ? null : errorMethod.debugTable().lineAt(errorOffset);
        List<SourceRecord> sources = vm.program().image().debug().sources();
        if (line != null && line.source() < sources.size()) {
            String file = sources.get(line.source()).placeFrom(imageFile);
            diagnostics.error(SourceRange.at(file, line.number(), 0), "preinit failed: " + cause);
        } else {
            diagnostics.error(SourceRange.NONE, "preinit failed: " + cause + "; build with '-d -pre' to see where");
        }
    }

    private void noteError() {
        for (Frame frame : vm.interpreter().stack().frames()) {
            if (!frame.isNative()) {
                errorMethod = frame.method();
                errorOffset = frame.offset();
                return;
            }
        }
    }

    private final class Watcher implements DebugHook {
        @Override
        public void betweenInstructions() {
            poll();
        }

        @Override
        public void poll() {
            if (isCancelled.getAsBoolean()) {
                throw new Halt();
            }
        }

        @Override
        public void faulted(Fault fault) {
            noteError();
        }

        @Override
        public void throwing(long exception) {
            // The start-up module catches an error, shows it and throws it again, from a line that tells nothing.
            if (errorMethod == null || vm.interpreter().stack().frames().size() > START_UP_DEPTH) {
                noteError();
            }
        }
    }
}
