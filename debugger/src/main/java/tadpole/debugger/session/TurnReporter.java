package tadpole.debugger.session;

import java.io.File;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Ending;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Reply;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.edit.CarriedEdit;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.story.StoryGauge;
import tadpole.debugger.timeline.EditCarrier;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Transcript;
import tadpole.vm.runtime.value.Fault;

/** Tells the client of each turn as a move and its reply, the first time that the run passes it. */
final class TurnReporter {

    private static final class Turn {
        final Moment prompt;
        final boolean scripted;

        @Nullable
        ZonedDateTime date;

        @Nullable
        Moment faultedAt;

        String problem = "";
        StoryGauge.@Nullable Reading after;

        /** Up to where it has been reported with its reply. */
        @Nullable
        Moment reportedTo;

        Turn(Moment prompt, boolean scripted) {
            this.prompt = prompt;
            this.scripted = scripted;
        }
    }

    private final History history;
    private final EditCarrier carrier;
    private final @Nullable StoryGauge gauge;
    private final Consumer<PlayedTurn> listener;
    private final List<Turn> turns = new ArrayList<>(List.of(new Turn(Moment.startOfTick(0), false)));

    /** Without a gauge, nothing is reported. */
    TurnReporter(History history, EditCarrier carrier, @Nullable StoryGauge gauge, Consumer<PlayedTurn> listener) {
        this.history = history;
        this.carrier = carrier;
        this.gauge = gauge;
        this.listener = listener;
    }

    private Turn current() {
        return turns.get(Math.min(history.transcript().currentTurn(), turns.size() - 1));
    }

    /** A command has just been recorded. */
    void began(Moment prompt, boolean scripted) {
        if (gauge != null) {
            int number = history.transcript().currentTurn();
            turns.subList(number, turns.size()).clear();
            turns.add(new Turn(prompt, scripted));
            report(history.momentAt(Site.SCREEN), null, "");
        }
    }

    void dateRead(ZonedDateTime date) {
        Turn turn = current();
        turn.date = turn.date == null ? date : turn.date;
    }

    void faulted(Moment now, Fault fault) {
        Turn turn = current();
        if (turn.faultedAt == null) {
            turn.faultedAt = now;
            turn.problem = "Run-time error: " + fault.describe();
        }
    }

    /** The run takes a new course from its present. */
    void futureDiscarded() {
        Turn turn = current();
        if (turn.faultedAt != null && history.present().isBefore(turn.faultedAt)) {
            turn.faultedAt = null;
            turn.problem = "";
        }
        if (turn.reportedTo != null && history.present().isBefore(turn.reportedTo)) {
            turn.reportedTo = null;
        }
    }

    /** The game asks for a command. One that keeps time asks again and again, and is reported once more when it gets one. */
    void prompted(Moment now, boolean answered) {
        Moment reportedTo = current().reportedTo;
        if (reportedTo == null || (answered && reportedTo.isBefore(now))) {
            report(now, Reply.Sequel.PROMPT, "");
        }
    }

    void ended(Moment end, Ending ending) {
        boolean failed = ending.kind() == Ending.Kind.FAILED;
        report(end, failed ? Reply.Sequel.FAILED : Reply.Sequel.ENDED, failed ? ending.message() : "");
    }

    private void report(Moment now, Reply.@Nullable Sequel sequel, String failure) {
        Turn turn = current();
        Transcript transcript = history.transcript();
        if (gauge == null || !transcript.remembers(turn.prompt.events())) {
            return;
        }
        List<ScreenEvent> events = transcript.shownByGame(
                turn.prompt.events(), sequel == Reply.Sequel.PROMPT ? now.events() : transcript.nextEvent());
        Move move = moveOf(turn, events, now);
        int number = transcript.currentTurn();
        Reply reply = null;
        if (sequel != null) {
            if (turn.reportedTo == null && failure.isEmpty()) {
                turn.after = gauge.read();
            }
            turn.reportedTo = now;
            reply = new Reply(
                    events.stream().map(ScreenEvent::plainText).collect(Collectors.joining("", move.echo(), "")),
                    sequel,
                    turn.problem.isEmpty() ? failure : turn.problem,
                    StoryGauge.between(number == 0 ? null : turns.get(number - 1).after, turn.after));
        }
        listener.accept(new PlayedTurn(number, move, reply));
    }

    private Move moveOf(Turn turn, List<ScreenEvent> events, Moment end) {
        String command = null;
        List<Move.Answer> answers = new ArrayList<>();
        String folder = "";
        for (ScreenEvent event : events) {
            if (event instanceof ScreenEvent.FileQuestion question) {
                folder = question.folder().toAbsolutePath() + File.separator;
            } else if (event instanceof ScreenEvent.Typed typed
                    && typed.kind() == InputKind.FILE
                    && typed.text().startsWith(folder)) {
                // So that the move means the same wherever the project is.
                answers.add(new Move.Answer(
                        InputKind.FILE, typed.text().substring(folder.length()).replace(File.separatorChar, '/')));
            } else if (event instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE) {
                command = typed.text();
            } else if (event instanceof ScreenEvent.Typed typed) {
                answers.add(new Move.Answer(typed.kind(), typed.text()));
            }
        }
        List<Edit> edits = history.editsMade().stream()
                .filter(edit ->
                        !edit.moment().isBefore(turn.prompt) && edit.moment().isBefore(end))
                .toList();
        List<String> setUp = edits.stream()
                .takeWhile(edit -> isSetUp(edit, turn.prompt))
                .map(carrier::statementOf)
                .toList();
        List<CarriedEdit> others = edits.stream()
                .skip(setUp.size())
                .map(edit -> carrier.pack(edit, turn.prompt))
                .toList();
        return new Move(command, answers, turn.scripted, setUp, others, turn.date, false);
    }

    private boolean isSetUp(Edit edit, Moment prompt) {
        return edit.moment().equals(prompt)
                && (edit.frame() == prompt.depth() || edit.target() instanceof Target.Property)
                && !carrier.statementOf(edit).isEmpty();
    }
}
