package tadpole.ui.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Recording;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.Timeline;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** The turns of the run, where the game stands among them, and the moves that go back and forth. */
public final class TimelineViewModel {
    private final SessionModel session;
    private final Threads threads;
    private final IntegerProperty currentTurn = new SimpleIntegerProperty();
    private final StringProperty position = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Double>> search = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the game was waiting for the player when the user left the present. */
    private boolean leftAtPrompt;

    private boolean returning;
    private List<Timeline.Turn> turns = List.of();

    public TimelineViewModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
        session.state().subscribe(this::stateChanged);
        session.stop().subscribe(stop -> stop.ifPresent(this::arrived));
        session.observe(new GameObserver() {
            @Override
            public void started() {
                show(List.of());
            }

            @Override
            public void searching(double fraction) {
                search.set(Optional.of(fraction));
            }

            @Override
            public void branched(Recording abandoned) {
                leftAtPrompt = false;
                refresh();
            }
        });
    }

    /** The number of the turn that the game is in or has just finished, as of its last stop or prompt. */
    public ObservableValue<Number> currentTurn() {
        return currentTurn;
    }

    /** Such as {@code turn 3 of 7}. */
    ObservableValue<String> position() {
        return position;
    }

    /** How much of the run a long search has covered, while there is one. */
    ObservableValue<Optional<Double>> search() {
        return search;
    }

    public void stepBack(StepKind kind) {
        travel(timeline -> timeline.stepBack(kind));
    }

    public void continueBackwards() {
        travel(Timeline::reverseContinue);
    }

    /** Leaves the game as the user left it: stopped, or waiting for a command. */
    public void goToPresent() {
        returning = true;
        travel(Timeline::goToPresent);
    }

    /** To the prompt before a turn's command. Returns false if the run has no such turn, or cannot travel. */
    public boolean goToTurn(int number) {
        Optional<Timeline.Turn> wanted =
                turns.stream().filter(turn -> turn.number() == number).findFirst();
        wanted.ifPresent(turn -> travel(timeline -> timeline.goToEvent(turn.event())));
        return wanted.isPresent() && session.canTravel().getValue();
    }

    private void travel(Consumer<Timeline> move) {
        if (session.canTravel().getValue()) {
            session.service().map(DebugSession::timeline).ifPresent(move);
        }
    }

    private void stateChanged(RunState state) {
        search.set(Optional.empty());
        if (state == RunState.WAITING || state == RunState.ENDED) {
            leftAtPrompt = state == RunState.WAITING;
            returning = false;
        }
        if (state != RunState.RUNNING) {
            refresh();
        }
    }

    private void arrived(Stop stop) {
        if (!stop.inPast() && returning && leftAtPrompt) {
            session.go();
        }
        leftAtPrompt &= stop.inPast();
        returning = false;
    }

    private void refresh() {
        Optional<DebugSession> asked = session.service();
        asked.ifPresentOrElse(
                service -> threads.whenDone(
                        service.timeline().turns(),
                        latest -> {
                            if (session.service().equals(asked)) {
                                show(latest);
                            }
                        },
                        closedMeanwhile -> {}),
                () -> show(List.of()));
    }

    private void show(List<Timeline.Turn> latest) {
        turns = latest;
        int last = latest.isEmpty() ? 0 : latest.get(latest.size() - 1).number();
        int current = Timeline.currentOf(latest);
        currentTurn.set(current);
        position.set(current == 0 ? "before the first turn" : "turn " + current + " of " + last);
    }
}
