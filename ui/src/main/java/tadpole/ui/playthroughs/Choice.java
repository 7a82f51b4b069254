package tadpole.ui.playthroughs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;

/** The chosen turn, and the path through it that the transcript shows. */
final class Choice {
    private final TreeStore store;
    private final ObjectProperty<Optional<TurnNode>> turn = new SimpleObjectProperty<>(Optional.empty());
    private final List<Runnable> observers = new ArrayList<>();
    private List<TurnNode> path = List.of();

    Choice(TreeStore store) {
        this.store = store;
        store.revision().subscribe(this::followTree);
    }

    ObservableValue<Optional<TurnNode>> turn() {
        return turn;
    }

    /** From an opening to a turn with nothing after it. */
    List<TurnNode> path() {
        return path;
    }

    /** Tells an observer whenever a turn is chosen, even the same one, so that it can bring that into sight. */
    void whenChosen(Runnable observer) {
        observers.add(observer);
    }

    /** The path stays if it passes through the turn. Otherwise it goes on the way that was played last. */
    void choose(TurnNode node) {
        set(node);
        observers.forEach(Runnable::run);
        store.announce();
    }

    private void set(TurnNode node) {
        boolean isOnPath = node.turn() < path.size() && path.get(node.turn()).equals(node);
        TurnNode end = isOnPath && store.tree().holds(path.get(path.size() - 1)) ? path.get(path.size() - 1) : node;
        while (!end.children().isEmpty()) {
            end = end.children().stream()
                    .reduce((first, next) -> next.playedAt() >= first.playedAt() ? next : first)
                    .orElseThrow();
        }
        path = end.path();
        turn.set(Optional.of(node));
    }

    private void followTree() {
        Tree tree = store.tree();
        Optional<TurnNode> kept = turn.get().flatMap(node -> Stream.iterate(node, Objects::nonNull, TurnNode::parent)
                .filter(tree::holds)
                .findFirst());
        if (kept.isPresent()) {
            set(kept.get());
        } else {
            path = List.of();
            turn.set(Optional.empty());
            Optional.ofNullable(tree.leftAt())
                    .or(() -> tree.openings().stream().findFirst())
                    .ifPresent(this::choose);
        }
    }
}
