package tadpole.ui.turn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StopReason;
import tadpole.debugger.Timeline;
import tadpole.debugger.TurnLine;
import tadpole.debugger.moment.Moment;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** The turn and section that are chosen, and the answer for them. It asks only while the pane can be seen. */
public final class TurnViewModel {
    static final Choice OPENING = new Choice(0, "");

    private static final String NO_RUN = "Run the game and give it a command. This pane then tells what the turn did.";

    /** A turn that can be asked about. */
    record Choice(int number, String command) {
        @Override
        public String toString() {
            return number == 0 ? "Opening" : number + "  " + (command.isBlank() ? "(nothing)" : command);
        }
    }

    private record Request(TurnSection section, int turn, String words) {}

    private final SessionModel session;
    private final Threads threads;
    private final List<TurnSection> sections;
    private final LineTree tree = new LineTree();
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final ObservableList<Choice> turns = FXCollections.observableArrayList();
    private final ObjectProperty<Choice> turn = new SimpleObjectProperty<>(OPENING);
    private final ObjectProperty<TurnSection> section;
    private final StringProperty words = new SimpleStringProperty("");
    private final StringProperty placeholder = new SimpleStringProperty(NO_RUN);

    /** Only those for the chosen turn are kept, since a tree of calls is large. */
    private final Map<Request, CompletableFuture<List<TurnLine>>> answers = new HashMap<>();

    private Optional<Request> inSight = Optional.empty();
    private String enteredWords = "";

    /** The turn that the game was last found in. The author's choice of another lasts until that changes. */
    private int current = -1;

    /** Counts the times that the turns were asked for, or became void. */
    private int generation;

    /** Whether the run has gone further since the turns were listed. */
    private boolean hasGrown;

    public TurnViewModel(SessionModel session, Threads threads, List<TurnSection> sections) {
        this.session = session;
        this.threads = threads;
        this.sections = List.copyOf(sections);
        section = new SimpleObjectProperty<>(sections.get(0));
        session.game().subscribe(game -> forgetRun());
        session.state().subscribe(state -> {
            if (state == RunState.WAITING || state == RunState.ENDED) {
                hasGrown = true;
                refresh();
            }
        });
        session.stop()
                .subscribe(stop -> stop.ifPresent(at -> {
                    hasGrown |= !at.inPast() && at.reason() != StopReason.TRAVEL;
                    refresh();
                }));
        session.observe(new GameObserver() {
            @Override
            public void started() {
                forgetRun();
            }

            @Override
            public void futureDiscarded(Moment present) {
                forgetRun();
                refresh();
            }
        });
        showing.subscribe(this::refresh);
        words.subscribe(() -> {
            if (!section.get().asksWithWords() || words.get().isBlank()) {
                enterWords();
            }
        });
    }

    List<TurnSection> sections() {
        return sections;
    }

    BooleanProperty showing() {
        return showing;
    }

    ObservableList<Choice> turns() {
        return turns;
    }

    ObservableValue<Choice> turn() {
        return turn;
    }

    ObservableValue<TurnSection> section() {
        return section;
    }

    StringProperty words() {
        return words;
    }

    LineTree tree() {
        return tree;
    }

    /** What the pane says while it has no lines. */
    ObservableValue<String> placeholder() {
        return placeholder;
    }

    /** Chooses a section, with some words in its field. */
    public void ask(TurnSection wanted, String newWords) {
        section.set(wanted);
        enteredWords = newWords.strip();
        words.set(newWords);
        update();
    }

    void choose(Choice wanted) {
        turn.set(wanted);
        update();
    }

    void enterWords() {
        enteredWords = words.get().strip();
        update();
    }

    /** Goes to the moment of a line, and says whether that was possible. */
    boolean travelTo(TurnLine line) {
        Moment moment = line.moment();
        if (moment == null || !session.canTravel().getValue()) {
            return false;
        }
        session.service().ifPresent(service -> service.timeline().goTo(moment, line.text()));
        return true;
    }

    private void forgetRun() {
        generation++;
        current = -1;
        turns.clear();
        forgetAnswers();
        say(NO_RUN);
    }

    private void forgetAnswers() {
        List<CompletableFuture<List<TurnLine>>> unwanted = List.copyOf(answers.values());
        answers.clear();
        unwanted.forEach(answer -> answer.cancel(false));
    }

    private void refresh() {
        RunState state = session.state().getValue();
        if (showing.get() && (state.live() || state == RunState.ENDED)) {
            int asked = ++generation;
            session.service()
                    .ifPresent(service -> threads.whenDone(
                            service.timeline().turns(),
                            latest -> {
                                if (asked == generation) {
                                    follow(latest);
                                }
                            },
                            closedMeanwhile -> {}));
        }
    }

    private void follow(List<Timeline.Turn> latest) {
        // The last turn may have been unfinished when it was asked about.
        if (hasGrown && turns.indexOf(turn.get()) == turns.size() - 1) {
            forgetAnswers();
        }
        hasGrown = false;
        List<Choice> choices = new ArrayList<>(List.of(OPENING));
        latest.forEach(played -> choices.add(new Choice(played.number(), played.command())));
        if (!choices.equals(turns)) {
            turns.setAll(choices);
        }
        int now = Timeline.currentOf(latest);
        if (now != current || !choices.contains(turn.get())) {
            current = now;
            choices.stream().filter(choice -> choice.number() == now).forEach(turn::set);
        }
        update();
    }

    private void update() {
        Optional<DebugSession> service = session.service();
        if (!showing.get() || turns.isEmpty() || service.isEmpty()) {
            return;
        }
        var request =
                new Request(section.get(), turn.get().number(), section.get().asksWithWords() ? enteredWords : "");
        if (answers.keySet().stream().anyMatch(earlier -> earlier.turn() != request.turn())) {
            forgetAnswers();
        }
        CompletableFuture<List<TurnLine>> answer = answers.computeIfAbsent(
                request, key -> key.section().question().ask(service.get(), key.turn(), key.words()));
        if (!inSight.equals(Optional.of(request))) {
            say("Playing the turn again…");
            inSight = Optional.of(request);
        }
        threads.whenDone(
                answer,
                lines -> ifStillWanted(answer, () -> {
                    placeholder.set("There is nothing to tell of this turn.");
                    tree.show(lines, request.section().asksWithWords() ? "" : enteredWords);
                }),
                failure -> ifStillWanted(answer, () -> say(Failures.describe(failure))));
    }

    private void ifStillWanted(CompletableFuture<List<TurnLine>> answer, Runnable show) {
        if (inSight.map(answers::get).filter(answer::equals).isPresent()) {
            show.run();
        }
    }

    private void say(String text) {
        inSight = Optional.empty();
        placeholder.set(text);
        tree.show(List.of(), "");
    }
}
