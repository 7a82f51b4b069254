package tadpole.debugger.turn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.fork.Cell;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.debugger.story.Bookkeeping;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Finds where in a turn each of some cells last took a new value. A library's trial moves are passed over. */
final class WriteFinder implements ReplayObserver {
    /** Every change to a vector or table has all its followed cells read again. */
    static final int MOST_ENTRIES = 30;

    /** {@code isTrial} holds only if nothing but trial moves changed the cell. */
    record Write(Moment moment, @Nullable SourceLocation source, boolean isTrial) {}

    private final InspectionTools tools;
    private final Vm vm;
    private final Bookkeeping bookkeeping;
    private final Map<Integer, List<Cell>> cellsByObject = new HashMap<>();
    private final Map<Cell, Long> values = new HashMap<>();
    private final Map<Cell, Write> writes = new HashMap<>();

    /** For each object, a change that was announced, and whose effect has yet to be looked at. */
    private final Map<Integer, Write> announced = new HashMap<>();

    WriteFinder(InspectionTools tools, Bookkeeping bookkeeping, List<Cell> cells) {
        this.tools = tools;
        this.bookkeeping = bookkeeping;
        vm = tools.vm();
        for (Cell cell : cells) {
            List<Cell> followed = cellsByObject.computeIfAbsent(cell.object(), id -> new ArrayList<>());
            if (cell.property() != 0 || followed.size() < MOST_ENTRIES) {
                followed.add(cell);
            }
        }
    }

    @Nullable
    Write lastWriteOf(Cell cell) {
        return writes.get(cell);
    }

    @Override
    public void began() {
        cellsByObject.values().forEach(cells -> cells.forEach(cell -> values.put(cell, cell.read(vm))));
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        cellsByObject.keySet().forEach(ids::set);
    }

    @Override
    public void visit(Moment now, Site site) {
        int object = site.watchedObject();
        if (!cellsByObject.containsKey(object)) {
            return;
        } else if (site.kind() == Site.Kind.CHANGING) {
            settle(object);
            announced.put(object, writeAt(now));
            return;
        }
        Cell set = Cell.ofProperty(object, site.property());
        if (values.containsKey(set) && takeValue(set)) {
            // If the assignment changed nothing, it was an announced change that did, such as an undo.
            Write earlier = site.oldValue() == set.read(vm) ? announced.get(object) : null;
            note(set, earlier != null ? earlier : writeAt(now));
        }
        settle(object);
    }

    @Override
    public void ended() {
        List.copyOf(announced.keySet()).forEach(this::settle);
    }

    private void settle(int object) {
        Write write = announced.remove(object);
        if (write != null) {
            for (Cell cell : cellsByObject.getOrDefault(object, List.of())) {
                if (takeValue(cell)) {
                    note(cell, write);
                }
            }
        }
    }

    /** Returns whether the cell's value is another than when it was last read. */
    private boolean takeValue(Cell cell) {
        Long value = cell.read(vm);
        return !value.equals(values.put(cell, value));
    }

    private void note(Cell cell, Write write) {
        writes.merge(cell, write, (old, later) -> later.isTrial() && !old.isTrial() ? old : later);
    }

    /** An intrinsic has no line, so its caller's stands for it. */
    private Write writeAt(Moment now) {
        CallStack stack = vm.interpreter().stack();
        SourceLocation source = null;
        for (Frame frame = stack.innermost(); frame != null && source == null; frame = stack.callerOf(frame)) {
            source = tools.sources().locationOf(frame);
        }
        return new Write(now, source, bookkeeping.isMakingTrialMove());
    }
}
