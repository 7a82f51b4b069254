package tadpole.vm.make;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import tadpole.vm.make.BuildProgress.Stage;
import tadpole.vm.make.incremental.Modules;
import tadpole.vm.make.project.FileNames;

/** Tells a listener of each step, and ends the build there if it has been cancelled. */
final class Progress implements Modules.Observer {
    // Roughly the shares of the time that a full build of an adventure takes.
    private static final double PARSED = 0.4;
    private static final double COMPILED = 0.7;
    private static final double LINKED = 0.8;
    private static final double PREINITIALIZED = 0.95;

    private final BuildListener listener;
    private int parsed;
    private int compiled;

    Progress(BuildListener listener) {
        this.listener = listener;
    }

    @Override
    public void consulting(Path file) {
        listener.consulting(file);
    }

    @Override
    public synchronized void parsing(Path source, int count) {
        report(Stage.PARSE, source, PARSED * parsed++ / count);
    }

    @Override
    public synchronized void compiling(Path source, int count) {
        report(Stage.COMPILE, source, PARSED + (COMPILED - PARSED) * compiled++ / count);
    }

    void linking(Path image) {
        report(Stage.LINK, image, COMPILED);
    }

    void preinitializing(Path image) {
        report(Stage.PREINIT, image, LINKED);
    }

    void writing(Path image) {
        report(Stage.WRITE, image, PREINITIALIZED);
    }

    private void report(Stage stage, Path file, double fraction) {
        if (listener.isCancelled()) {
            throw new CancellationException();
        }
        listener.progress(new BuildProgress(stage, FileNames.nameOf(file), fraction));
    }
}
