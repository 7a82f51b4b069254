package tadpole.ui.playthroughs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;

/** What the pane shows of the tree. It is worked out only while the pane is in sight. */
final class TreeViewModel {
    private static final int MOST_ROWS_SET_SINGLY = 40;

    /** All that a turn's row in the transcript shows, so that a row is drawn again only if it is another. */
    record Turn(
            TurnNode node,
            Status status,
            String text,
            @Nullable String expected,
            List<String> names,
            int branches,
            boolean isCurrent,
            boolean isHere,
            boolean isChosen) {}

    /** Likewise for a row of the picture. */
    record Branching(Outline.Row row, List<String> names, boolean isHere) {}

    /** And for a change, whose turns may stay the same while their text does not. */
    record Listed(Change change, String headline, String detail) {}

    final ObservableList<Branching> picture = FXCollections.observableArrayList();
    final ObservableList<Turn> transcript = FXCollections.observableArrayList();
    final ObservableList<Listed> changes = FXCollections.observableArrayList();
    final StringProperty query = new SimpleStringProperty("");
    final BooleanProperty showsChanges = new SimpleBooleanProperty();
    final BooleanProperty isInSight = new SimpleBooleanProperty(true);
    final StringProperty summary = new SimpleStringProperty("");

    private final TreeStore store;
    private final Choice choice;
    private final LiveRun live;
    private final ReplayModel replays;
    private final Set<TurnNode> unfolded = new HashSet<>();
    private final List<Consumer<Boolean>> observers = new ArrayList<>();
    private boolean hasNewChoice;

    TreeViewModel(TreeStore store, Choice choice, LiveRun live, ReplayModel replays) {
        this.store = store;
        this.choice = choice;
        this.live = live;
        this.replays = replays;
        choice.whenChosen(() -> hasNewChoice = true);
        store.revision().subscribe(this::updateIfInSight);
        isInSight.subscribe(now -> updateIfInSight());
        query.subscribe(() -> {
            showsChanges.set(false);
            hasNewChoice = true;
            store.announce();
        });
    }

    /** Tells an observer of each update, and whether the chosen turn should be brought into sight. */
    void whenUpdated(Consumer<Boolean> observer) {
        observers.add(observer);
    }

    void close() {
        unfolded.clear();
        query.set("");
        showsChanges.set(false);
    }

    private void updateIfInSight() {
        if (isInSight.get()) {
            update();
        }
    }

    private void update() {
        Tree tree = store.tree();
        TurnNode here = live.here().orElse(null);
        TurnNode chosen = choice.turn().getValue().orElse(null);
        List<Outline.Row> rows = query.get().isBlank()
                ? Outline.of(
                        tree,
                        choice.path(),
                        node -> node.equals(here) || node.equals(chosen) || unfolded.contains(node))
                : Outline.matching(tree, query.get());
        replace(
                picture,
                rows.stream()
                        .map(row -> new Branching(
                                row, Captions.namesOf(row.first()), row.first().equals(here)))
                        .toList());
        replace(transcript, choice.path().stream().map(this::turnOf).toList());
        replace(
                changes,
                Change.in(tree).stream()
                        .map(change -> new Listed(change, Captions.headlineOf(change), Captions.detailOf(change)))
                        .toList());
        summary.set(summaryOf(tree.nodes()));
        boolean scrolls = hasNewChoice;
        hasNewChoice = false;
        observers.forEach(observer -> observer.accept(scrolls));
    }

    Turn turnOf(TurnNode node) {
        return new Turn(
                node,
                node.status(),
                node.text(),
                node.status().differs() ? node.expectedText() : null,
                Captions.namesOf(node),
                node.children().size(),
                node.latest() == null || replays.isCurrent(node),
                live.isAt(node),
                choice.turn().getValue().filter(node::equals).isPresent());
    }

    /** A list that is told only what differs keeps its place and its selection. */
    private static <T> void replace(ObservableList<T> shown, List<T> wanted) {
        int shared = Math.min(shown.size(), wanted.size());
        int[] differing = IntStream.range(0, shared)
                .filter(i -> !shown.get(i).equals(wanted.get(i)))
                .toArray();
        if (differing.length > MOST_ROWS_SET_SINGLY) {
            shown.setAll(wanted);
            return;
        }
        Arrays.stream(differing).forEach(i -> shown.set(i, wanted.get(i)));
        shown.remove(shared, shown.size());
        shown.addAll(wanted.subList(shared, wanted.size()));
    }

    private String summaryOf(List<TurnNode> nodes) {
        if (nodes.isEmpty()) {
            return "";
        }
        boolean isOld = nodes.stream()
                .anyMatch(node -> !replays.isCurrent(node)
                        && node.latest() != null
                        && node.move().edits().isEmpty());
        return Captions.count(nodes.size() - store.tree().openings().size(), "turn")
                + (isOld ? ", some from an earlier build" : "");
    }

    void activate(Outline.Row row) {
        if (row.turns().size() > 1) {
            unfolded.addAll(row.turns());
        }
        choice.choose(row.first());
    }

    void chooseNextMatch() {
        update();
        List<TurnNode> matches =
                picture.stream().map(branching -> branching.row().first()).toList();
        if (!matches.isEmpty()) {
            choice.choose(
                    matches.get((choice.turn().getValue().map(matches::indexOf).orElse(-1) + 1) % matches.size()));
        }
    }

    void foldRuns() {
        unfolded.clear();
        store.announce();
    }

    /** Shows the changes, if there are any, from the one that matters most. */
    boolean showFirstChange() {
        update();
        showsChanges.set(!changes.isEmpty());
        changes.stream()
                .findFirst()
                .ifPresent(first -> choice.choose(first.change().turns().get(0)));
        return showsChanges.get();
    }

    /** Goes so many places along all the turns that differ, and round at either end. */
    void stepThroughChanges(int places) {
        update();
        List<TurnNode> all = changes.stream()
                .flatMap(listed -> listed.change().turns().stream())
                .toList();
        int index =
                showsChanges.get() ? choice.turn().getValue().map(all::indexOf).orElse(-1) : -1;
        showsChanges.set(true);
        if (!all.isEmpty()) {
            choice.choose(all.get(index < 0 ? 0 : Math.floorMod(index + places, all.size())));
        }
    }
}
