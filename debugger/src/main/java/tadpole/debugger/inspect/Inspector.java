package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.Evaluation;
import tadpole.debugger.FrameView;
import tadpole.debugger.StopDetails;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.VariableView.Kind;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.state.Fingerprint;
import tadpole.vm.runtime.value.Value;

/** Answers questions about one stop. Its handles mean nothing to the next. */
public final class Inspector {
    /** How changes get into the run's history. */
    public interface Editor {
        boolean isInPast();

        /** Makes an {@link Edit} at this stop, and returns the value of its expression. */
        long edit(int frame, Target target, String expression);
    }

    /** A value's name and where it is kept. */
    public record Subject(String name, Storage storage) {}

    private final InspectionTools tools;
    private final Evaluator evaluator;
    private final Editor editor;
    private final List<Frame> frames;
    private final long returned;
    private final Rows rows;
    private @Nullable ObjectFinder finder;

    /**
     * @param returned what the call that a step has just left gave back, or else {@link Value#EMPTY}
     * @param value the frame of a property without code, to show above the calls
     */
    public Inspector(InspectionTools tools, Editor editor, long returned, @Nullable Frame value) {
        this.tools = tools;
        this.editor = editor;
        this.returned = returned;
        evaluator = tools.evaluator();
        frames = tools.vm().interpreter().stack().frames();
        if (value != null) {
            frames.add(0, value);
        }
        rows = new Rows(tools);
        tools.changes().nextStop();
    }

    public int depth() {
        return frames.size();
    }

    public List<FrameView> frames(int first, int count) {
        FrameTitles titles = new FrameTitles(tools.vm(), tools.sources(), tools.codeNames(), tools.text());
        return page(frames.size(), first, count)
                .mapToObj(index ->
                        titles.view(index, frames.get(index), index + 1 < frames.size() ? frames.get(index + 1) : null))
                .toList();
    }

    public Frame frame(int index) {
        if (index < 0 || index >= frames.size()) {
            throw new DebugException("The stack has no frame " + index + ".");
        }
        return frames.get(index);
    }

    public List<VariableView> variables(int frameIndex) {
        Frame frame = frame(frameIndex);
        List<ValueHolder> holders = new ArrayList<>(FrameVariables.of(tools.vm(), frame));
        if (frameIndex == 0 && returned != Value.EMPTY) {
            holders.add(0, ValueHolder.fixed(Kind.RETURNED, "(returned)", returned));
        }
        return holders.stream().map(holder -> rows.show(holder, frame)).toList();
    }

    public StopDetails.CallValues callValues(int frameIndex) {
        Frame frame = frame(frameIndex);
        return new StopDetails.CallValues(
                tools.sources().startOf(frame.method().address()), new CodeOperands(tools, frame).values());
    }

    public List<StopDetails.StepTarget> stepTargets() {
        return new StepTargets(tools, frame(0)).list();
    }

    public VariableView resultOf(VariableHandle handle) {
        Rows.Row row = rows.get(handle);
        if (!rows.isCallable(row.holder()) || !(row.holder().storage() instanceof Storage.InObject member)) {
            throw new DebugException(row.holder().name() + " is not a method that can be called without arguments.");
        }
        long result = evaluator.watchProperty(member.object(), member.property());
        return rows.showChild(row, ValueHolder.of(Kind.RESULT, row.holder().name(), () -> result, null, null));
    }

    public List<VariableView> children(VariableHandle handle, int first, int count) {
        Rows.Row parent = rows.get(handle);
        List<ValueHolder> all = rows.childrenOf(parent);
        return page(all.size(), first, count)
                .mapToObj(index -> rows.showChild(parent, all.get(index)))
                .toList();
    }

    public VariableView assign(VariableHandle handle, String expression) {
        Rows.Row row = rows.get(handle);
        if (!row.isEditable()) {
            throw new DebugException(row.holder().name() + " cannot be changed.");
        }
        edit(row.frame(), Objects.requireNonNull(row.holder().target()), expression);
        return rows.view(handle);
    }

    public VariableView evaluate(int frameIndex, String expression, Evaluation mode) {
        Frame frame = frames.isEmpty() ? null : frame(frameIndex);
        long result = mode == Evaluation.WATCH ? evaluator.watch(expression, frame) : harmlessly(expression, frame);
        if (result == Value.EMPTY) {
            result = edit(frame, new Target.Nothing(), expression);
        }
        ValueHolder origin = mode == Evaluation.WATCH ? new Origins(tools).of(expression, frame, result) : null;
        return origin == null
                ? rows.show(ValueHolder.fixed(Kind.RESULT, expression, result), frame)
                : rows.showOrigin(origin, frame);
    }

    /** The value of an expression that changes nothing, which then costs neither the future nor a new branch. Else EMPTY. */
    private long harmlessly(String expression, @Nullable Frame frame) {
        evaluator.compile(expression, frame);
        try {
            long value = evaluator.watch(expression, frame);
            return evaluator.watchHadEffects() ? Value.EMPTY : value;
        } catch (Evaluator.Failure failure) {
            if (editor.isInPast() || !evaluator.watchHadEffects()) {
                throw failure;
            }
            return Value.EMPTY;
        } catch (DebugException needsTheOutsideWorld) {
            return Value.EMPTY;
        }
    }

    /** An expression that does not compile is no edit. */
    private long edit(@Nullable Frame frame, Target target, String expression) {
        evaluator.compile(expression, frame);
        finder = null;
        try {
            return editor.edit(depthOf(frame), target, expression);
        } finally {
            evaluator.beginTrial();
        }
    }

    private int depthOf(@Nullable Frame frame) {
        if (frame == null) {
            return Edit.NO_FRAME;
        }
        return frame.standsForValue() ? tools.vm().interpreter().stack().top().depth() + 1 : frame.depth();
    }

    public String wholeValue(VariableHandle handle) {
        return WholeValue.of(rows.get(handle).holder().value(), tools);
    }

    public List<String> complete(Symbols symbols, int frameIndex, String text) {
        List<ValueHolder> variables = frames.isEmpty() ? List.of() : FrameVariables.of(tools.vm(), frame(frameIndex));
        return symbols.complete(
                text,
                variables.stream()
                        .map(ValueHolder::name)
                        .filter(name -> !name.contains(" "))
                        .toList());
    }

    public Subject subjectOf(VariableHandle handle) {
        Rows.Row row = rows.get(handle);
        Storage storage = row.holder().storage();
        if (storage == null || !row.isEditable()) {
            throw new DebugException(row.holder().name() + " is not something that the game writes.");
        }
        return new Subject(row.holder().name(), storage);
    }

    public List<VariableView> findObjects(String text, String className, int first, int count) {
        List<Long> found = finder().find(text, className);
        return page(found.size(), first, count)
                .mapToObj(index -> showObject(found.get(index)))
                .toList();
    }

    public List<VariableView> contents(@Nullable VariableHandle parent) {
        return finder()
                .inside(parent == null ? Value.NIL : rows.get(parent).holder().value())
                .stream()
                .map(object -> showObject(object)
                        .withChildCount(finder().inside(object).size()))
                .toList();
    }

    private VariableView showObject(long object) {
        return rows.show(ValueHolder.fixed(Kind.RESULT, tools.text().identity(object), object), null);
    }

    private ObjectFinder finder() {
        if (finder == null) {
            finder = new ObjectFinder(tools.vm(), tools.text());
        }
        return finder;
    }

    public long fingerprint() {
        evaluator.endTrial();
        return Fingerprint.of(tools.vm());
    }

    public List<Browser.Instruction> disassemble(int frameIndex) {
        return Disassembly.of(tools, frame(frameIndex));
    }

    private static IntStream page(int size, int first, int count) {
        return IntStream.range(Math.max(0, first), (int) Math.min(size, (long) first + count));
    }
}
