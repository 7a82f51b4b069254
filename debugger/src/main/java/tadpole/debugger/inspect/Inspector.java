package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.Evaluation;
import tadpole.debugger.FrameView;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.VariableView.Kind;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** Answers questions about one stop. Its handles mean nothing to the next. */
public final class Inspector {
    /** How changes get into the run's history. */
    public interface Editor {
        boolean isInPast();

        /** Performs the action now, and whenever a replay passes this stop. */
        void edit(Runnable action);
    }

    /** A value's name and where it is kept. */
    public record Subject(String name, Storage storage) {}

    private final Lenses lenses;
    private final Evaluator evaluator;
    private final Editor editor;
    private final List<Frame> frames;
    private final long returned;
    private final Rows rows;
    private @Nullable ObjectFinder finder;

    /** {@code returned} is what the call that a step has just left gave back, or else {@link Value#EMPTY}. */
    public Inspector(Lenses lenses, Editor editor, long returned) {
        this.lenses = lenses;
        this.editor = editor;
        this.returned = returned;
        evaluator = lenses.evaluator();
        frames = lenses.vm().interpreter().stack().frames();
        rows = new Rows(lenses);
        lenses.changes().nextStop();
    }

    public int depth() {
        return frames.size();
    }

    public List<FrameView> frames(int first, int count) {
        FrameTitles titles = new FrameTitles(lenses);
        return page(frames.size(), first, count)
                .mapToObj(index ->
                        titles.view(index, frames.get(index), index + 1 < frames.size() ? frames.get(index + 1) : null))
                .toList();
    }

    private Frame frame(int index) {
        if (index < 0 || index >= frames.size()) {
            throw new DebugException("The stack has no frame " + index + ".");
        }
        return frames.get(index);
    }

    public List<VariableView> variables(int frameIndex) {
        Frame frame = frame(frameIndex);
        List<Place> places = new ArrayList<>(FrameVariables.of(lenses.vm(), frame));
        if (frameIndex == 0 && returned != Value.EMPTY) {
            places.add(0, Place.fixed(Kind.RETURNED, "(returned)", returned));
        }
        return places.stream().map(place -> rows.show(place, frame)).toList();
    }

    public List<VariableView> children(VariableHandle handle, int first, int count) {
        Rows.Row parent = rows.get(handle);
        List<Place> all = rows.childrenOf(parent);
        return page(all.size(), first, count)
                .mapToObj(index -> rows.showChild(parent, all.get(index)))
                .toList();
    }

    public VariableView assign(VariableHandle handle, String expression) {
        Rows.Row target = rows.get(handle);
        if (!target.isEditable()) {
            throw new DebugException(target.place().name() + " cannot be changed.");
        }
        LongConsumer writer = Objects.requireNonNull(target.place().writer());
        Frame frame = target.frame();
        // An edit is kept for the rest of the run, so it must not hold on to this stop.
        Evaluator lasting = evaluator;
        edit(expression, frame, () -> lasting.assign(writer, lasting.run(expression, frame)));
        return rows.view(handle);
    }

    public VariableView evaluate(int frameIndex, String expression, Evaluation mode) {
        Frame frame = frames.isEmpty() ? null : frame(frameIndex);
        long[] result = {mode == Evaluation.WATCH ? evaluator.watch(expression, frame) : harmlessly(expression, frame)};
        if (result[0] == Value.EMPTY) {
            Evaluator lasting = evaluator;
            edit(expression, frame, () -> result[0] = lasting.run(expression, frame));
        }
        Place origin = mode == Evaluation.WATCH ? new Origins(lenses).of(expression, frame, result[0]) : null;
        return origin == null
                ? rows.show(Place.fixed(Kind.RESULT, expression, result[0]), frame)
                : rows.showOrigin(origin, frame);
    }

    /** In the past, the value of an expression that changes nothing, which then need not cost the future. Else EMPTY. */
    private long harmlessly(String expression, @Nullable Frame frame) {
        if (!editor.isInPast()) {
            return Value.EMPTY;
        }
        evaluator.compile(expression, frame);
        try {
            long value = evaluator.watch(expression, frame);
            return evaluator.watchHadEffects() ? Value.EMPTY : value;
        } catch (Evaluator.Failure failure) {
            throw failure;
        } catch (DebugException needsTheOutsideWorld) {
            return Value.EMPTY;
        }
    }

    /** An expression that does not compile is no edit. */
    private void edit(String expression, @Nullable Frame frame, Runnable action) {
        evaluator.compile(expression, frame);
        finder = null;
        editor.edit(action);
    }

    public String wholeValue(VariableHandle handle) {
        return WholeValue.of(rows.get(handle).place().value(), lenses);
    }

    public List<String> complete(Symbols symbols, int frameIndex, String text) {
        List<Place> variables = frames.isEmpty() ? List.of() : FrameVariables.of(lenses.vm(), frame(frameIndex));
        return symbols.complete(
                text,
                variables.stream()
                        .map(Place::name)
                        .filter(name -> !name.contains(" "))
                        .toList());
    }

    public Subject subjectOf(VariableHandle handle) {
        Rows.Row row = rows.get(handle);
        Storage storage = row.place().storage();
        if (storage == null || !row.isEditable()) {
            throw new DebugException(row.place().name() + " is not something that the game writes.");
        }
        return new Subject(row.place().name(), storage);
    }

    public List<VariableView> findObjects(String text, String className, int first, int count) {
        List<Long> found = finder().find(text, className);
        return page(found.size(), first, count)
                .mapToObj(index -> showObject(found.get(index)))
                .toList();
    }

    public List<VariableView> contents(@Nullable VariableHandle parent) {
        return finder()
                .inside(parent == null ? Value.NIL : rows.get(parent).place().value())
                .stream()
                .map(object -> showObject(object)
                        .withChildCount(finder().inside(object).size()))
                .toList();
    }

    private VariableView showObject(long object) {
        return rows.show(Place.fixed(Kind.RESULT, lenses.text().identity(object), object), null);
    }

    private ObjectFinder finder() {
        if (finder == null) {
            finder = new ObjectFinder(lenses.vm(), lenses.text());
        }
        return finder;
    }

    public List<Browser.Instruction> disassemble(int frameIndex) {
        return Disassembly.of(lenses, frame(frameIndex));
    }

    private static IntStream page(int size, int first, int count) {
        return IntStream.range(Math.max(0, first), (int) Math.min(size, (long) first + count));
    }
}
