package tadpole.ui.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.PlayTester;
import tadpole.debugger.Snapshot;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** The things in scope at the current turn, and what each action does to the chosen one. Confined to the UI thread. */
public final class RepliesModel {
    private static final String NO_PROMPT =
            "Play to a prompt, and choose a thing. Every action is tried on it, and the game stays as it is.";

    /** A heading, or with a reply a row of the table. */
    record Row(String heading, PlayTester.@Nullable Reply reply) {}

    private record Turn(PlayTester tester, Snapshot snapshot) {}

    private final SessionModel session;
    private final Threads threads;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final ObservableList<PlayTester.Subject> subjects = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<PlayTester.Subject>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final StringProperty placeholder = new SimpleStringProperty(NO_PROMPT);
    private Optional<Inspection> listed = Optional.empty();
    private @Nullable Turn turn;
    private @Nullable CompletableFuture<?> pending;

    /** Counts the requests, so that an answer to an earlier one is dropped. */
    private int request;

    public RepliesModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
        session.inspection().subscribe(this::refresh);
        showing.subscribe(this::refresh);
    }

    /** The game is asked only while this is true. */
    BooleanProperty showing() {
        return showing;
    }

    ObservableList<PlayTester.Subject> subjects() {
        return subjects;
    }

    ObservableValue<Optional<PlayTester.Subject>> chosen() {
        return chosen;
    }

    ObservableList<Row> rows() {
        return rows;
    }

    /** What the pane says while it has no rows. */
    ObservableValue<String> placeholder() {
        return placeholder;
    }

    private void refresh() {
        Optional<Inspection> now = session.inspection().getValue().filter(inspection -> showing.get());
        if (now.equals(listed)) {
            return;
        }
        listed = now;
        turn = null;
        int asked = forget(NO_PROMPT);
        subjects.clear();
        now.ifPresent(inspection -> {
            PlayTester tester = inspection.service().playTester();
            ask(
                    asked,
                    inspection.service().timeline().snapshot(inspection.stop()),
                    snapshot -> ask(asked, tester.subjects(snapshot), found -> {
                        turn = new Turn(tester, snapshot);
                        subjects.setAll(found);
                        placeholder.set("Choose a thing. Every action is tried on it, and the game stays as it is.");
                        // The table follows the game for as long as its thing is at hand.
                        Optional<PlayTester.Subject> kept = chosen.get().flatMap(old -> found.stream()
                                .filter(subject -> subject.reference().equals(old.reference()))
                                .findFirst());
                        chosen.set(Optional.empty());
                        kept.ifPresent(this::choose);
                    }));
        });
    }

    void choose(PlayTester.Subject subject) {
        Turn at = turn;
        if (at != null) {
            chosen.set(Optional.of(subject));
            int asked = forget("Trying everything on " + subject.name() + "…");
            CompletableFuture<List<PlayTester.Reply>> replies = at.tester().tryEverything(at.snapshot(), subject);
            pending = replies;
            ask(asked, replies, this::show);
        }
    }

    /** Returns the number of the next request. */
    private int forget(String meanwhile) {
        if (pending != null) {
            pending.cancel(false);
            pending = null;
        }
        rows.clear();
        placeholder.set(meanwhile);
        return ++request;
    }

    private <T> void ask(int asked, CompletableFuture<T> answer, Consumer<T> then) {
        threads.whenDone(
                answer,
                result -> {
                    if (asked == request) {
                        then.accept(result);
                    }
                },
                failure -> {
                    if (asked == request) {
                        placeholder.set(Failures.describe(failure));
                    }
                });
    }

    private void show(List<PlayTester.Reply> replies) {
        List<Row> table = new ArrayList<>();
        addGroup(table, "Errors", replies, reply -> !reply.failure().isEmpty());
        addGroup(table, "Your replies", replies, reply -> reply.failure().isEmpty() && reply.source() != null);
        addGroup(
                table,
                "The library's replies",
                replies,
                reply -> reply.failure().isEmpty() && reply.source() == null);
        rows.setAll(table);
        placeholder.set("The game has no action that takes an object.");
    }

    private static void addGroup(
            List<Row> table, String title, List<PlayTester.Reply> replies, Predicate<PlayTester.Reply> belongs) {
        List<Row> group = replies.stream()
                .filter(belongs)
                .map(reply -> new Row("", reply))
                .toList();
        if (!group.isEmpty()) {
            table.add(new Row(title + " (" + group.size() + ")", null));
            table.addAll(group);
        }
    }
}
