package tadpole.ui.workbench;

import java.net.URI;
import java.util.Optional;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.build.BuildModel;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.document.RecoveryFolder;
import tadpole.ui.playthroughs.Playthroughs;
import tadpole.ui.problems.ProblemsModel;
import tadpole.ui.project.ProjectModel;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;
import tadpole.ui.source.SourcesViewModel;
import tadpole.ui.timeline.TimelineViewModel;
import tadpole.ui.workspace.Workspaces;

/** The view-models that the panes share. It needs no window. */
final class Workbench implements AutoCloseable {
    private final Services services;
    private final Notices notices = new Notices();
    private final SettingsModel settings;
    private final SessionModel session;
    private final BreakpointsViewModel breakpoints;
    private final SourcesViewModel sources;
    private final Guards saving;
    private final Guards closing;
    private final Workspaces workspaces;
    private final ProjectModel project;
    private final ProblemsModel problems = new ProblemsModel();
    private final BuildModel builds;
    private final Runner runner;
    private final Opener opener;
    private final TimelineViewModel timeline;
    private final Playthroughs playthroughs;

    Workbench(Services services) {
        this.services = services;
        settings = new SettingsModel(services.settings(), services.threads(), notices);
        session = new SessionModel(services.sessions(), services.threads(), notices);
        Threads threads = services.threads();
        saving = new Guards(threads, notices);
        closing = new Guards(threads, notices);
        workspaces = new Workspaces(services.settings().path().resolveSibling("workspaces"), threads, notices);
        project = new ProjectModel(settings, services.environments(), saving, threads, notices);
        workspaces.remember("libraryFolders", project.savedLibraryFolders());
        builds = new BuildModel(project, problems, saving, threads, services.buildThread(), notices);
        runner = new Runner(project, builds, session, saving, threads);
        breakpoints = new BreakpointsViewModel(session, notices);
        var recovery = new RecoveryFolder(services.settings().path().resolveSibling("recovery"));
        sources = new SourcesViewModel(session, settings, services.libraryFolders(), recovery, threads, notices);
        opener = new Opener(this, notices);
        timeline = new TimelineViewModel(session, threads);
        playthroughs = new Playthroughs(
                services.settings().path().resolveSibling("playthroughs"),
                new Playthroughs.Surroundings(session, runner, timeline, threads, notices));
        opener.opened().subscribe(playthroughs::open);
    }

    Services services() {
        return services;
    }

    Notices notices() {
        return notices;
    }

    SettingsModel settings() {
        return settings;
    }

    SessionModel session() {
        return session;
    }

    BreakpointsViewModel breakpoints() {
        return breakpoints;
    }

    SourcesViewModel sources() {
        return sources;
    }

    /** Those who put unsaved work on the disk before a build. */
    Guards saving() {
        return saving;
    }

    /** Those who are asked before the project or the window closes. */
    Guards closing() {
        return closing;
    }

    Workspaces workspaces() {
        return workspaces;
    }

    ProjectModel project() {
        return project;
    }

    ProblemsModel problems() {
        return problems;
    }

    BuildModel builds() {
        return builds;
    }

    Runner runner() {
        return runner;
    }

    Opener opener() {
        return opener;
    }

    TimelineViewModel timeline() {
        return timeline;
    }

    Playthroughs playthroughs() {
        return playthroughs;
    }

    /** Tells an observer whenever the user starts the game or lets it go on. */
    void whenAskedToPlay(Runnable observer) {
        runner.whenAskedToPlay(observer);
    }

    /** The system does not say whether there is a browser, so the address is offered too. */
    void browse(URI address) {
        services.dialogs().browse(address);
        notices.show(Notice.info("That page opens in your web browser.")
                .offering("Copy Its Address", () -> Controls.copyToClipboard(address.toString()))
                .passing());
    }

    @Override
    public void close() {
        workspaces.leave();
        builds.cancel();
        playthroughs.open(Optional.empty());
        session.close();
    }
}
