package tadpole.ui.game;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.common.InputHistory;
import tadpole.ui.common.Threads;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.Line;
import tadpole.ui.screen.Link;
import tadpole.ui.screen.Screen;
import tadpole.ui.screen.ScreenHistory;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.session.Shown;

/** Passes the screen from the game to the player, and the player's answers back. */
final class GameViewModel {
    /** Links further up than this are seldom still of use. */
    private static final int LINES_WITH_LINKS = 40;

    private final SessionModel session;
    private final Threads threads;
    private final Consumer<Screen> display;
    private final ScreenHistory screens = new ScreenHistory();
    private final InputHistory history = new InputHistory();
    private final StringProperty input = new SimpleStringProperty("");
    private final StringProperty hint = new SimpleStringProperty("");
    private final ObjectProperty<Optional<ScreenEvent>> question = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty fileToReplace = new SimpleStringProperty("");

    /** Held here rather than in the service, where a request for a key or a file would take them. */
    private final Queue<String> typedAhead = new ArrayDeque<>();

    /** The display is told of each change to the screen. */
    GameViewModel(SessionModel session, Threads threads, Consumer<Screen> display) {
        this.session = session;
        this.threads = threads;
        this.display = display;
        var events = new GameEvents();
        session.observe(events);
        session.game().subscribe(events::started);
        session.state().subscribe(state -> {
            if (!state.live()) {
                typedAhead.clear();
            }
            updatePrompt();
        });
        input.subscribe(() -> fileToReplace.set(""));
    }

    StringProperty input() {
        return input;
    }

    /** What typing would do just now. */
    ObservableValue<String> hint() {
        return hint;
    }

    /** The dialog that can be answered now. */
    ObservableValue<Optional<ScreenEvent>> question() {
        return question;
    }

    /** The name that was typed for a new file, if a file has it already. Submitting it again replaces that file. */
    ObservableValue<String> fileToReplace() {
        return fileToReplace;
    }

    boolean wantsKey() {
        return waitsFor(InputKind.KEY);
    }

    /** Answers the open dialog, or sends the typed line, now or when the game next asks for one. */
    void submit() {
        String line = input.get();
        ScreenEvent asked = question.get().orElse(null);
        if (asked instanceof ScreenEvent.FileQuestion file) {
            submitFileName(file, line.strip());
        } else if (asked instanceof ScreenEvent.Question buttons) {
            pressButton(line.isBlank() ? buttons.defaultButton() : buttonFor(buttons, line.strip()));
        } else if (session.state().getValue().live()) {
            queue(List.of(line));
        }
    }

    /** Sends a line at each prompt. If some begin as a script's or a transcript's commands do, only those are commands. */
    void submitLines(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<String> marked = lines.stream()
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(1).strip())
                .filter(line -> !line.isEmpty())
                .toList();
        if (session.state().getValue().live() && !lines.isEmpty()) {
            queue(marked.isEmpty() ? lines : marked);
        }
    }

    private void queue(List<String> lines) {
        input.set("");
        lines.forEach(history::add);
        typedAhead.addAll(lines);
        if (isStoppedInPast()) {
            session.sendInput(typedAhead.remove());
        }
        answerPrompt();
    }

    private void submitFileName(ScreenEvent.FileQuestion file, String name) {
        if (!file.saving() || name.isEmpty() || name.equals(fileToReplace.get())) {
            answer(name);
            return;
        }
        threads.inBackground(
                () -> Files.exists(file.folder().resolve(name)),
                exists -> {
                    if (exists) {
                        fileToReplace.set(name);
                    } else {
                        answer(name);
                    }
                },
                // The game has its own words for a name that no file can have.
                failure -> answer(name));
    }

    /** The button whose shortcut was typed, or else the first whose label starts so. */
    private static int buttonFor(ScreenEvent.Question asked, String typed) {
        String answer = typed.toLowerCase(Locale.ROOT);
        List<String> labels = asked.labels().stream()
                .map(label -> label.toLowerCase(Locale.ROOT))
                .toList();
        return 1
                + Stream.concat(
                                labels.stream().filter(label -> label.contains("&" + answer)),
                                labels.stream()
                                        .filter(label -> label.replace("&", "").startsWith(answer)))
                        .findFirst()
                        .map(labels::indexOf)
                        .orElse(-1);
    }

    void pressButton(int number) {
        if (question.get().orElse(null) instanceof ScreenEvent.Question asked
                && number >= 1
                && number <= asked.labels().size()) {
            answer(Integer.toString(number));
        }
    }

    /** Answers the open dialog, if there still is one. */
    void answer(String text) {
        if (question.get().isPresent()) {
            input.set("");
            session.sendInput(text);
        }
    }

    void cancelQuestion() {
        if (question.get().orElse(null) instanceof ScreenEvent.Question asked) {
            pressButton(asked.cancelButton());
        } else {
            answer("");
        }
    }

    void pressKey(String key) {
        if (wantsKey()) {
            session.sendInput(key);
        }
    }

    /** A link is an event to a game that waits for one, and otherwise a command. */
    void follow(Link link) {
        if (link.isAddress()
                || question.get().isPresent()
                || !session.state().getValue().live()) {
            return;
        }
        if (wantsKey()) {
            session.sendInput(InputKind.linkKey(link.target()));
            return;
        }
        input.set((link.appends() ? input.get() : "") + link.target().replaceAll("\\p{Cntrl}", " "));
        // In the past, entering it would discard the future, which a stray click should not do.
        if (link.enters() && !isStoppedInPast()) {
            submit();
        }
    }

    /** The links in the banners and the latest text, by their words. */
    Map<Link, String> links() {
        List<Line> main = screens.screen().main().lines();
        Stream<Line> lines = Stream.concat(
                screens.screen().banners().stream().flatMap(banner -> banner.lines().stream()),
                main.stream().skip(Math.max(0, main.size() - LINES_WITH_LINKS)));
        Map<Link, String> links = new LinkedHashMap<>();
        lines.forEach(line -> {
            Map<Link, String> inLine = new LinkedHashMap<>();
            for (Inline part : line.parts()) {
                Link link = part.style().link();
                if (link != null && !link.isAddress()) {
                    inLine.merge(link, part instanceof Inline.Run run ? run.text() : link.target(), String::concat);
                }
            }
            links.putAll(inLine);
        });
        return links;
    }

    void recallEarlier() {
        input.set(history.move(-1, input.get()));
    }

    void recallLater() {
        input.set(history.move(1, input.get()));
    }

    private boolean waitsFor(InputKind kind) {
        return session.state().getValue() == RunState.WAITING && session.awaited() == kind;
    }

    private boolean isStoppedInPast() {
        return session.state().getValue() == RunState.STOPPED
                && session.inPast().getValue();
    }

    private void answerPrompt() {
        if (waitsFor(InputKind.LINE) && !typedAhead.isEmpty()) {
            session.sendInput(typedAhead.remove());
        }
        updatePrompt();
    }

    private void updatePrompt() {
        boolean answerable = session.state().getValue() == RunState.WAITING || isStoppedInPast();
        question.set(screens.screen().question().filter(asked -> answerable));
        hint.set(currentHint());
    }

    private String currentHint() {
        if (question.get().isPresent()) {
            return question.get().get() instanceof ScreenEvent.FileQuestion
                    ? "Type a file name"
                    : "Choose an answer, or type it";
        } else if (wantsKey()) {
            return "Press a key";
        } else if (!typedAhead.isEmpty()) {
            return "Waiting to send: " + String.join(", ", typedAhead);
        }
        return switch (session.state().getValue()) {
            case NO_GAME, READY -> "Commands go here once the game runs";
            case RUNNING -> "The game is running";
            case WAITING -> "Type a command";
            case STOPPED ->
                isStoppedInPast() ? "Type a command to play on from here" : "Stopped in the debugger. F5 continues";
            case ENDED -> "The game has ended. F5 runs it again";
        };
    }

    private final class GameEvents implements GameObserver {
        @Override
        public void started() {
            screens.clear();
            display.accept(screens.screen());
        }

        @Override
        public void shown(List<Shown> events) {
            events.forEach(screens::add);
            display.accept(screens.screen());
        }

        @Override
        public void retracted(int firstEvent) {
            typedAhead.clear();
            screens.retract(firstEvent);
            display.accept(screens.screen());
        }

        @Override
        public void inputRequested(InputKind kind) {

            answerPrompt();
        }
    }
}
