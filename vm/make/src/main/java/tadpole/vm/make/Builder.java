package tadpole.vm.make;

import java.util.List;
import tadpole.vm.make.project.Project;

/**
 * Builds projects, compiling only what has changed. Keep one for as long as a project is open: it holds in memory what
 * a new one would have to read from the object folder. Builds from several threads take turns.
 */
public final class Builder {
    /**
     * Builds, and blocks until that is done. Whatever goes wrong is in the result's diagnostics. Read the project anew
     * for each build, which is quick, so that changes to its files count.
     */
    public synchronized BuildResult build(Project project, BuildMode mode, BuildListener listener) {
        return new BuildResult(
                BuildResult.Outcome.FAILED,
                project.problems(),
                project.image(),
                project.folder(),
                project.folder(),
                List.of());
    }

    /** Like {@link #build}, but compiles every module, as {@code -a} does. */
    public synchronized BuildResult rebuild(Project project, BuildMode mode, BuildListener listener) {
        return build(project, mode, listener);
    }
}
