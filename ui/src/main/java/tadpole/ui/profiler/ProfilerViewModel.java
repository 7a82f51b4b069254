package tadpole.ui.profiler;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Profiler;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** Starts and ends profiles, and keeps the latest. */
public final class ProfilerViewModel {
    /** A class rather than a record, because comparing two would walk both call trees. */
    static final class Profile {
        final Profiler.Node root;
        final List<MethodTotal> totals;

        Profile(Profiler.Node root) {
            this.root = root;
            totals = MethodTotal.of(root);
        }
    }

    private static final String INVITATION =
            "To see where the game spends its time, press Start, play a few turns, and then stop profiling.";

    private final SessionModel session;
    private final Threads threads;
    private final BooleanProperty recording = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Profile>> profile = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty advice = new SimpleStringProperty(INVITATION);

    public ProfilerViewModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
        session.game().subscribe(game -> {
            if (recording.get()) {
                session.service().ifPresent(service -> service.profiler().start());
            }
        });
    }

    public ObservableValue<Boolean> recording() {
        return recording;
    }

    ObservableValue<Optional<Profile>> profile() {
        return profile;
    }

    /** What to say while there are no figures. */
    ObservableValue<String> advice() {
        return advice;
    }

    /** A profile that is started before the game is loaded begins with its run. */
    public void toggle() {
        recording.set(!recording.get());
        Optional<Profiler> profiler = session.service().map(DebugSession::profiler);
        if (recording.get()) {
            profile.set(Optional.empty());
            advice.set("Measuring. Play the part that is slow, then press Stop.");
            profiler.ifPresent(Profiler::start);
        } else {
            advice.set(INVITATION);
            profiler.ifPresent(running -> threads.whenDone(
                    running.stop().thenApplyAsync(Profile::new, threads.background()),
                    finished -> profile.set(Optional.of(finished)),
                    failure -> advice.set(Failures.describe(failure))));
        }
    }
}
