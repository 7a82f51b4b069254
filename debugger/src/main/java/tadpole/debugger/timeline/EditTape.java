package tadpole.debugger.timeline;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Consumer;
import tadpole.debugger.DebugException;
import tadpole.debugger.Move;
import tadpole.debugger.control.Traps;
import tadpole.debugger.edit.CarriedEdit;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.debugger.inspect.EditPerformer;
import tadpole.debugger.moment.Moment;
import tadpole.vm.runtime.core.interpreter.Method;

/** Makes the author's edits, and makes them again whenever a replay passes their moments. */
public final class EditTape implements Traps.Source {
    private static final String NOT_REPEATED =
            "The game has gone differently this time, so your edits of this turn were not repeated.";

    private final History history;
    private final Tape<Edit> edits;
    private final EditPerformer performer;
    private final EditCarrier carrier;
    private final Traps traps;
    private final Consumer<String> log;

    /** Those that an earlier run made in this turn, and this one has yet to come to. */
    private final Deque<CarriedEdit> expected = new ArrayDeque<>();

    private Moment prompt = Moment.startOfTick(0);

    public EditTape(History history, EditPerformer performer, EditCarrier carrier, Traps traps, Consumer<String> log) {
        this.history = history;
        this.performer = performer;
        this.carrier = carrier;
        this.traps = traps;
        this.log = log;
        edits = history.edits;
    }

    /** A move is about to be played from this prompt. Makes the edits that came before its command, and awaits the others. */
    public void prepareFor(Move move, Moment now) {
        giveUpExpected();
        for (String expression : move.setUp()) {
            Edit edit = new Edit(now, now.depth(), new Target.Nothing(), expression);
            edits.write(edit);
            try {
                performer.perform(edit);
            } catch (DebugException e) {
                log.accept("Your edit " + expression + " could not be repeated: " + e.getMessage());
            }
        }
        if (!move.edits().isEmpty()) {
            prompt = now;
            expected.addAll(move.edits());
            traps.refresh();
            repeat(now, false);
        }
    }

    /** This run has left the earlier one's path. */
    public void expectNothing() {
        expected.clear();
    }

    private void giveUpExpected() {
        if (!expected.isEmpty()) {
            log.accept(NOT_REPEATED);
            expectNothing();
        }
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
        while (!expected.isEmpty() && expected.element().edit().isDue(sincePrompt(now), leaving)) {
            // Anywhere but at its very moment, the edit could hit anything.
            Edit edit = expected.element().edit().moment().isBefore(sincePrompt(now))
                    ? null
                    : carrier.unpack(expected.element(), now);
            if (edit == null) {
                giveUpExpected();
            } else {
                expected.remove();
                edits.write(edit);
                performer.performAgain(edit);
            }
        }
    }

    private Moment sincePrompt(Moment now) {
        return now.shifted(-prompt.ticks(), -prompt.events());
    }

    @Override
    public void addTraps(Method method) {
        for (int position = 0; position < edits.end(); position++) {
            edits.get(position).moment().addTraps(method);
        }
        for (CarriedEdit edit : expected) {
            carrier.addTraps(edit, method);
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        edits.between(0, edits.end()).forEach(edit -> edit.moment().addWatchedObjects(ids));
        expected.forEach(edit -> carrier.addWatchedObjects(edit, ids));
    }
}
