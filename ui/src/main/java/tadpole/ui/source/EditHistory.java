package tadpole.ui.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import tadpole.ui.document.TextEdit;

/** What Undo and Redo would do to one file, whichever editors show it. Typing is taken back a word at a time. */
final class EditHistory {
    /** Which way to go. */
    enum Direction {
        UNDO,
        REDO
    }

    /**
     * One step.
     *
     * @param edits to be made one after another
     * @param joint the change to several files that it is part of
     */
    record Step(List<TextEdit> edits, Optional<JointEdit> joint) {}

    private final Deque<Step> toUndo = new ArrayDeque<>();
    private final Deque<Step> toRedo = new ArrayDeque<>();
    private String lastTyped = "";
    private boolean isTyping;

    void add(Step reversal) {
        toRedo.clear();
        toUndo.push(reversal);
        isTyping = false;
    }

    void addTyped(TextEdit made, TextEdit reversal) {
        boolean beginsWord = made.text().startsWith(" ") && !lastTyped.endsWith(" ");
        boolean isKey = made.text().length() <= 2 && !made.text().contains("\n");
        Optional<TextEdit> joined =
                isTyping && isKey && !beginsWord ? join(toUndo.element().edits().get(0), reversal) : Optional.empty();
        joined.ifPresent(both -> toUndo.pop());
        add(new Step(List.of(joined.orElse(reversal)), Optional.empty()));
        lastTyped = made.text();
        isTyping = isKey;
    }

    /** One reversal for two, if the later edit went on inserting, or went on deleting, where the earlier left off. */
    private static Optional<TextEdit> join(TextEdit earlier, TextEdit later) {
        if (later.text().isEmpty()) {
            return earlier.start() < earlier.end() && later.start() == earlier.end()
                    ? Optional.of(new TextEdit(earlier.start(), later.end(), earlier.text()))
                    : Optional.empty();
        }
        if (earlier.start() < earlier.end()
                || later.start() < later.end()
                || later.text().length() > 1) {
            return Optional.empty();
        }
        if (later.start() == earlier.start()) {
            return Optional.of(new TextEdit(later.start(), later.start(), earlier.text() + later.text()));
        }
        return later.start() + 1 == earlier.start()
                ? Optional.of(new TextEdit(later.start(), later.start(), later.text() + earlier.text()))
                : Optional.empty();
    }

    Optional<Step> next(Direction direction) {
        return Optional.ofNullable(stepsFor(direction).peek());
    }

    /** Takes the {@link #next} step. {@code perform} makes edits, and gives those that reverse them. */
    void move(Direction direction, UnaryOperator<List<TextEdit>> perform) {
        Step step = stepsFor(direction).pop();
        isTyping = false;
        (direction == Direction.UNDO ? toRedo : toUndo).push(new Step(perform.apply(step.edits()), step.joint()));
    }

    private Deque<Step> stepsFor(Direction direction) {
        return direction == Direction.UNDO ? toUndo : toRedo;
    }
}
