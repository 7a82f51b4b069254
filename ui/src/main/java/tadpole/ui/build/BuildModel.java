package tadpole.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Launch;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.problems.Problem;
import tadpole.ui.problems.ProblemsModel;
import tadpole.ui.project.ProjectModel;
import tadpole.ui.project.ProjectView;
import tadpole.ui.session.BuildStamp;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildProgress;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;

/** Builds the open project, one build after another, on a thread of their own. Confined to the UI thread. */
public final class BuildModel {
    private final ProjectModel project;
    private final ProblemsModel problems;
    private final Guards saving;
    private final Threads threads;
    private final Notices.Slot notice;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Runnable> failureObservers = new ArrayList<>();
    private final ObjectProperty<Optional<String>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<GameImage>> latest = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty fraction = new SimpleDoubleProperty();
    private Builder builder = new Builder();

    /**
     * A finished build.
     *
     * @param stamp the {@link BuildStamp} of its image; empty if it made none
     */
    record Built(ProjectView project, BuildResult result, String stamp) {
        GameImage image() {
            return new GameImage(Launch.of(result), stamp);
        }
    }

    public BuildModel(
            ProjectModel project,
            ProblemsModel problems,
            Guards saving,
            Threads threads,
            Executor buildThread,
            Notices notices) {
        this.project = project;
        this.problems = problems;
        this.saving = saving;
        this.threads = new Threads(threads.ui(), threads.paced(), buildThread);
        notice = notices.newSlot();
        project.file().subscribe(file -> {
            cancel();
            notice.clear();
            builder = new Builder();
            latest.set(Optional.empty());
            problems.replace(List.of());
        });
    }

    /** What a build is doing, while there is one. */
    public ObservableValue<Optional<String>> activity() {
        return activity;
    }

    public ObservableValue<Number> fraction() {
        return fraction;
    }

    /** What the latest debug build gave. Empty if it failed. */
    public ObservableValue<Optional<GameImage>> latest() {
        return latest;
    }

    /** Tells an observer when a build fails that was more than a {@link #check}. */
    public void whenFailed(Runnable observer) {
        failureObservers.add(observer);
    }

    /** Builds what is on the disk, only to bring the problems up to date. */
    public void check() {
        if (jobs.stream().noneMatch(job -> job.mode == BuildMode.DEBUG && !job.started)) {
            enqueue(new Job(BuildMode.DEBUG, false), built -> {});
        }
    }

    /** Saves, and builds the image that players get. */
    public void buildRelease() {
        saving.ifAllAgree(() -> build(
                BuildMode.RELEASE,
                false,
                built -> notice.show(Notice.info("The release build, to give to players, is "
                        + built.result().image()))));
    }

    /** Saves and builds. Preinit is left to each test, so that what it runs counts as reached. */
    public void buildForTests(Consumer<BuildResult> success) {
        saving.ifAllAgree(() -> build(BuildMode.DEBUG_WITHOUT_PREINIT, false, built -> success.accept(built.result())));
    }

    /** Ends the build in progress and those that wait. The last good image stays. */
    public void cancel() {
        jobs.forEach(job -> job.cancelled = true);
        jobs.clear();
        activity.set(Optional.empty());
    }

    /** Builds what is on the disk, and hands on the build if it succeeds. */
    void build(BuildMode mode, boolean fromScratch, Consumer<Built> success) {
        enqueue(new Job(mode, fromScratch), built -> {
            if (built.result().succeeded()) {
                success.accept(built);
                return;
            }
            // A missing library has a notice of its own, which offers the cure.
            if (built.project().project().missingLibraries().isEmpty()) {
                notice.show(Notice.error(built.project().name() + " could not be built: "
                        + problems.summary().getValue() + ". Press F8 to go to the first."));
            }
            failureObservers.forEach(Runnable::run);
        });
    }

    private void enqueue(Job job, Consumer<Built> finished) {
        Builder used = builder;
        project.reader().ifPresent(reader -> {
            if (jobs.isEmpty()) {
                fraction.set(0);
                activity.set(Optional.of("Building"));
            }
            jobs.add(job);
            threads.inBackground(
                    () -> job.run(used, reader),
                    built -> {
                        if (finish(job)) {
                            report(built);
                            if (job.mode == BuildMode.DEBUG) {
                                latest.set(built.result().succeeded() ? Optional.of(built.image()) : Optional.empty());
                            }
                            finished.accept(built);
                        }
                    },
                    failure -> {
                        if (finish(job)) {
                            notice.show(Notice.error("The build failed: " + Failures.describe(failure) + "."));
                        }
                    });
        });
    }

    /** Returns whether the job's outcome is still wanted. */
    private boolean finish(Job job) {
        boolean isWanted = jobs.remove(job);
        if (jobs.isEmpty()) {
            activity.set(Optional.empty());
        }
        return isWanted;
    }

    private void report(Built built) {
        notice.clear();
        project.update(built.project());
        problems.replace(built.result().diagnostics().stream()
                .map(diagnostic -> Problem.of(diagnostic, built.project().file()))
                .toList());
    }

    private final class Job implements BuildListener {
        private final BuildMode mode;
        private final boolean fromScratch;
        private final AtomicReference<@Nullable BuildProgress> unshown = new AtomicReference<>();
        private volatile boolean started;
        private volatile boolean cancelled;

        Job(BuildMode mode, boolean fromScratch) {
            this.mode = mode;
            this.fromScratch = fromScratch;
        }

        Built run(Builder with, Supplier<ProjectView> reader) {
            started = true;
            ProjectView read = reader.get();
            BuildResult result =
                    fromScratch ? with.rebuild(read.project(), mode, this) : with.build(read.project(), mode, this);
            return new Built(read, result, result.succeeded() ? BuildStamp.of(result.image()) : "");
        }

        @Override
        public void progress(BuildProgress progress) {
            if (unshown.getAndSet(progress) == null) {
                threads.paced().execute(this::showProgress);
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        private void showProgress() {
            BuildProgress progress = unshown.getAndSet(null);
            if (progress != null && jobs.indexOf(this) == 0) {
                fraction.set(progress.fraction());
                activity.set(Optional.of(progress.description()));
            }
        }
    }
}
