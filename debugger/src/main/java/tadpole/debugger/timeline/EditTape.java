package tadpole.debugger.timeline;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import tadpole.debugger.control.Traps;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.inspect.EditPerformer;
import tadpole.debugger.moment.Moment;
import tadpole.vm.runtime.core.interpreter.Method;

/** Makes the author's edits, and makes them again whenever a replay passes their moments. */
public final class EditTape implements Traps.Source {
    private final History history;
    private final Tape<Edit> edits;
    private final EditPerformer performer;
    private final Consumer<String> log;

    /** Those of an earlier run that this one has yet to come to. */
    private final Deque<Edit> expected = new ArrayDeque<>();

    public EditTape(History history, EditPerformer performer, Consumer<String> log) {
        this.history = history;
        this.performer = performer;
        this.log = log;
        edits = history.edits;
    }

    /** Takes the edits of an earlier run on the same image. The traps must be refreshed afterwards. */
    public void expect(List<Edit> earlier) {
        expected.addAll(earlier);
    }

    /** This run has left the earlier one's path. */
    public void expectNothing() {
        expected.clear();
    }

    /** Returns the value of the edit's expression. In the past, this discards the future. */
    public long make(Edit edit) {
        history.branchAt(edit.moment());
        expectNothing();
        edits.write(edit);
        return performer.perform(edit);
    }

    /** Repeats the edits that are due. A jump waits for {@code leaving}, so that the game can stop here first. */
    public void repeat(Moment now, boolean leaving) {
        while (edits.hasNext() && edits.get(edits.cursor).isDue(now, leaving)) {
            performer.performAgain(edits.next());
        }
        while (!expected.isEmpty() && expected.element().isDue(now, leaving)) {
            Edit edit = expected.remove();
            if (edit.moment().equals(now)) {
                edits.write(edit);
                performer.performAgain(edit);
            } else {
                // The clock and the files are not the earlier run's. Anywhere else, the edit could hit anything.
                log.accept("The game has gone differently this time, so your remaining edits were not repeated.");
                expectNothing();
            }
        }
    }

    @Override
    public void addTraps(Method method) {
        for (int position = 0; position < edits.end(); position++) {
            edits.get(position).moment().addTraps(method);
        }
        for (Edit edit : expected) {
            edit.moment().addTraps(method);
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        edits.between(0, edits.end()).forEach(edit -> edit.moment().addWatchedObjects(ids));
        expected.forEach(edit -> edit.moment().addWatchedObjects(ids));
    }
}
