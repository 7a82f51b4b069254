package tadpole.vm.make;

import java.util.List;
import tadpole.vm.make.incremental.ModuleStore;
import tadpole.vm.make.incremental.Workers;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/**
 * Builds projects, compiling only what has changed. Keep one for as long as a project is open: it holds in memory what
 * a new one would have to read from the object folder. Builds from several threads take turns.
 */
public final class Builder {
    private final ModuleStore store = new ModuleStore();

    /**
     * Builds, and blocks until that is done. Whatever goes wrong is in the result's diagnostics. Read the project anew
     * for each build, which is quick, so that changes to its files count.
     */
    public synchronized BuildResult build(Project project, BuildMode mode, BuildListener listener) {
        return run(project, mode, listener, project.options().recompileAll());
    }

    /** Like {@link #build}, but compiles every module, as {@code -a} does. */
    public synchronized BuildResult rebuild(Project project, BuildMode mode, BuildListener listener) {
        return run(project, mode, listener, true);
    }

    private BuildResult run(Project project, BuildMode mode, BuildListener listener, boolean recompileAll) {
        var build = new Build(project, mode, listener, store, recompileAll);
        Options.Goal goal = mode == BuildMode.AS_CONFIGURED ? project.options().goal() : Options.Goal.IMAGE;
        Workers.forEach(List.of(goal), build::run);
        return build.result();
    }
}
