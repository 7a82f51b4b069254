package tadpole.ui.stack;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.DebugSession;
import tadpole.debugger.FrameView;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.Stop;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** The frames of the present stop, innermost first. A very deep stack comes a page at a time. */
final class CallStackViewModel {
    private static final int PAGE = 500;

    private final SessionModel session;
    private final Threads threads;
    private final Notices notices;
    private final ObservableList<FrameView> frames = FXCollections.observableArrayList();
    private final IntegerProperty unlisted = new SimpleIntegerProperty();

    CallStackViewModel(SessionModel session, Threads threads, Notices notices) {
        this.session = session;
        this.threads = threads;
        this.notices = notices;
        session.stop().subscribe(stop -> {
            frames.setAll(stop.map(Stop::frames).orElse(List.of()));
            unlisted.set(stop.map(Stop::depth).orElse(0) - frames.size());
        });
    }

    ObservableList<FrameView> frames() {
        return frames;
    }

    /** How many outer frames have not been fetched. */
    ReadOnlyIntegerProperty unlisted() {
        return unlisted;
    }

    void showMore() {
        session.stop().getValue().ifPresent(stop -> session.service().ifPresent(service -> fetch(service, stop)));
    }

    private void fetch(DebugSession service, Stop stop) {
        int first = frames.size();
        threads.whenDone(
                service.frames(stop.id(), first, PAGE),
                page -> {
                    if (session.stop().getValue().equals(Optional.of(stop)) && frames.size() == first) {
                        frames.addAll(page);
                        unlisted.set(stop.depth() - frames.size());
                    }
                },
                failure -> {
                    if (!(failure instanceof StaleStopException)) {
                        notices.show(Notice.error(Failures.describe(failure)));
                    }
                });
    }
}
