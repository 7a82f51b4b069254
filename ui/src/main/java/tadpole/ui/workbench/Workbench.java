package tadpole.ui.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import tadpole.debugger.GameInfo;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;
import tadpole.ui.source.SourcesViewModel;

/** The view-models that the panes share, and the choice of which game to open. It needs no window. */
final class Workbench implements AutoCloseable {
    final Map<String, SavedState> remembered = new LinkedHashMap<>();
    final List<Supplier<CompletableFuture<Boolean>>> savers = new ArrayList<>();
    final List<Supplier<CompletableFuture<Boolean>>> closers = new ArrayList<>();

    private final List<Runnable> playObservers = new ArrayList<>();
    private final Services services;
    private final Notices notices = new Notices();
    private final SettingsModel settings;
    private final SessionModel session;
    private final BreakpointsViewModel breakpoints;
    private final SourcesViewModel sources;

    Workbench(Services services) {
        this.services = services;
        settings = new SettingsModel(services.settings(), services.threads(), notices);
        session = new SessionModel(services.sessions(), services.threads(), notices);
        breakpoints = new BreakpointsViewModel(session);
        sources = new SourcesViewModel(session, settings, services.libraryFolders(), services.threads());
        session.game().subscribe(game -> game.map(GameInfo::image).ifPresent(settings::rememberGame));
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

    /** Reads the settings, and opens the game asked for, or else the latest that still exists, or else the sample. */
    void begin(Optional<Path> game, Path sample) {
        settings.load(() -> game.ifPresentOrElse(session::open, () -> openLatestOr(sample)));
    }

    void open(Path game) {
        session.open(game);
    }

    /** Tells an observer whenever the user starts the game or lets it go on. */
    void whenAskedToPlay(Runnable observer) {
        playObservers.add(observer);
    }

    void go() {
        session.go();
        playObservers.forEach(Runnable::run);
    }

    void chooseGame() {
        services.dialogs().chooseGame(recentGames().stream().findFirst()).ifPresent(session::open);
    }

    void reloadGame() {
        session.game().getValue().map(GameInfo::image).ifPresent(session::open);
    }

    @Override
    public void close() {
        session.close();
    }

    private void openLatestOr(Path sample) {
        List<Path> recent = recentGames();
        services.threads()
                .inBackground(
                        () -> recent.stream()
                                .filter(Files::isRegularFile)
                                .findFirst()
                                .orElse(sample),
                        session::open,
                        failure -> session.open(sample));
    }

    private List<Path> recentGames() {
        return settings.settings().getValue().recentGames();
    }
}
