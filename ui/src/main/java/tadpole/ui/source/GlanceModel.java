package tadpole.ui.source;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Stop;
import tadpole.debugger.StopDetails;
import tadpole.ui.common.Threads;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** Fetches the {@link Glance} at the selected call when it is told to, which is once a stop is on show. */
final class GlanceModel {
    private final SessionModel session;
    private final Threads threads;
    private final ObjectProperty<Optional<Glance>> glance = new SimpleObjectProperty<>(Optional.empty());
    private CompletableFuture<Set<SourceLocation>> replay = CompletableFuture.completedFuture(Set.of());
    private String call = "";
    private int request;

    GlanceModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
        session.inspection().subscribe(() -> withdraw());
        // After a step within one call, the old picture stays until the new is ready, so that it does not blink.
        session.selectedFrame()
                .subscribe(selected -> selected.ifPresent(frame -> {
                    int depth = session.stop().getValue().map(Stop::depth).orElse(0) - frame.index();
                    String before = call;
                    call = frame.name() + "@" + depth;
                    if (!call.equals(before)) {
                        glance.set(Optional.empty());
                    }
                }));
    }

    ObservableValue<Optional<Glance>> glance() {
        return glance;
    }

    private void withdraw() {
        request++;
        replay.cancel(false);
    }

    void refresh() {
        withdraw();
        Optional<Inspection> game = session.inspection().getValue();
        Optional<SourceLocation> at = session.selectedFrame().getValue().map(FrameView::location);
        if (game.isPresent() && at.isPresent()) {
            fetch(game.get(), at.get(), request);
        } else {
            glance.set(Optional.empty());
        }
    }

    /** The stop can do without either, so a failure just leaves it out. */
    private void fetch(Inspection game, SourceLocation at, int asked) {
        StopDetails details = game.service().stopDetails();
        threads.whenDone(
                details.values(game.stop(), game.frame()),
                values -> {
                    if (asked == request) {
                        Consumer<Set<SourceLocation>> show = ran -> {
                            if (asked == request) {
                                glance.set(Optional.of(new Glance(at, values, ran)));
                            }
                        };
                        show.accept(glance.get().map(Glance::ran).orElse(Set.of()));
                        replay = details.linesRun(game.stop(), game.frame());
                        threads.whenDone(replay, show, failure -> show.accept(Set.of()));
                    }
                },
                failure -> {
                    if (asked == request) {
                        glance.set(Optional.empty());
                    }
                });
    }
}
