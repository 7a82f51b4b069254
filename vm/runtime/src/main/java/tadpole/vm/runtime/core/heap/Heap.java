package tadpole.vm.runtime.core.heap;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.value.Value;

/**
 * The one door to the objects. Every new object and every change passes through it, and it tells the collector, the undo
 * log, the snapshots, a trial and a watcher as much as each must know.
 *
 * <p>Allocating never collects: the interpreter does that between instructions, and never under an
 * intrinsic that is still on the Java stack. So an intrinsic may hold values in Java variables freely.
 */
public final class Heap extends ObjectTable {
    /** Keeps a damaged ID from claiming a huge table. Compilers number objects from 1, densely. */
    private static final int LARGEST_IMAGE_ID = 1 << 22;

    final Generations generations = new Generations();
    final UndoLog undoLog = new UndoLog();
    final Snapshots snapshots = new Snapshots(this);
    final Collector collector = new Collector(this, undoLog, generations, snapshots);
    private final NewObjectLog newObjects = new NewObjectLog();

    /** Advanced whenever every object's next change needs attention again. */
    private int changeStamp = 1;

    private int undoStamp = 1;
    private long lowestAllowance = Long.MIN_VALUE;
    private @Nullable Trial trial;
    private @Nullable Watch watch;

    private record Watch(BitSet ids, WriteListener listener) {}

    /** The heap's state apart from its objects, their ages and its undo log. */
    record Counters(int nextFree, int limit, long allowance, long room, int collections, int undoStamp) {}

    /** {@code constantLoader} gives the string or list that a constant value names; see {@link #asConstant}. */
    public Heap(int constantPoolSize, LongFunction<HeapObject> constantLoader) {
        super(constantPoolSize, constantLoader);
    }

    /** Whether {@link #willChange} has nothing to do for an object. */
    public boolean isReadyToChange(HeapObject object) {
        return object.changeStamp == changeStamp;
    }

    /** False for most IDs that are not a TadsObject's, and much quicker than fetching the object. */
    public boolean mayHaveSuperclasses(int id) {
        return collector.isNotifiable(id);
    }

    public NewObjectLog newObjects() {
        return newObjects;
    }

    /** Gives a new object the lowest free ID, and returns its value. */
    public long add(HeapObject object) {
        int id = generations.takeId();
        spend(object.weight());
        object.root = false;
        object.finalized = false;
        object.provisional = false;
        object.changeStamp = watch == null ? changeStamp : 0;
        object.birth = generations.collections;
        object.undoStamp = undoStamp;
        if (trial != null) {
            trial.added(object);
        }
        object.value = Value.of(tagOf(object), id);
        place(id, object);
        return object.value;
    }

    /** Adds an object as if it had always been there, so that undo takes back even its first change. */
    public long addBackdated(HeapObject object) {
        long value = add(object);
        object.undoStamp = 0;
        object.changeStamp = 0;
        return value;
    }

    /** Adds an object of the image under its own ID. */
    public void addRoot(int id, HeapObject object) {
        if (id <= 0 || id > LARGEST_IMAGE_ID || withId(id) != null) {
            throw new FormatException("object ID " + Integer.toUnsignedString(id) + " is out of range or used twice");
        }
        object.root = true;
        object.value = Value.of(tagOf(object), id);
        place(id, object);
        collector.addRoot(object);
        snapshots.touch(id);
    }

    void place(int id, HeapObject object) {
        put(id, object);
        collector.placed(id, object);
        if (object.intrinsicClass() == IntrinsicClass.TADS_OBJECT) {
            newObjects.add(id, object.soleSuperclass());
        }
    }

    /** Must come before every change to an object that the heap has. */
    public void willChange(HeapObject object) {
        if (object.changeStamp != changeStamp) {
            tellListener(object);
            prepare(object, true);
        }
    }

    /** Like {@link #willChange}, for an assignment. Returns who must be told of it afterwards, if anyone. */
    public @Nullable WriteListener willSetProperty(HeapObject object) {
        if (object.changeStamp == changeStamp) {
            return null;
        }
        prepare(object, true);
        return listenerOf(object);
    }

    /** Like {@link #willChange}, for a change that undo does not take back. */
    public void willChangeForGood(HeapObject object) {
        tellListener(object);
        prepare(object, false);
    }

    /** Like {@link #willChange}, for work that was put off and that the program cannot tell has been done. */
    public void willCatchUp(HeapObject object) {
        if (object.id() > 0) {
            snapshots.touch(object.id());
        }
    }

    private void tellListener(HeapObject object) {
        WriteListener listener = listenerOf(object);
        if (listener != null) {
            listener.changing(object);
        }
    }

    private @Nullable WriteListener listenerOf(HeapObject object) {
        return watch != null && trial == null && object.id() > 0 && watch.ids().get(object.id())
                ? watch.listener()
                : null;
    }

    private void prepare(HeapObject object, boolean undoable) {
        if (undoable && listenerOf(object) == null) {
            object.changeStamp = changeStamp;
        }
        if (trial != null) {
            trial.willChange(object);
            return;
        }
        willCatchUp(object);
        object.hasChanged = true;
        collector.willChange(object);
        if (undoable && object.undoStamp != undoStamp) {
            object.undoStamp = undoStamp;
            if (!object.isTransient && object.id() > 0) {
                undoLog.record(object);
            }
        }
    }

    /** Reports every change to the objects with these IDs. Other objects change at full speed. */
    public void watch(BitSet ids, WriteListener listener) {
        watch = ids.isEmpty() ? null : new Watch(ids, listener);
        changeStamp++;
    }

    // A trial has no undo: it can neither use the game's savepoints nor add to them.

    public void savepoint() {
        if (trial == null) {
            undoLog.condense(this, undoStamp);
            changeStamp++;
            undoStamp++;
            undoLog.savepoint();
        }
    }

    /** Returns to the last savepoint, if there is one. */
    public boolean undo() {
        if (trial != null) {
            return false;
        }
        changeStamp++;
        undoStamp++;
        return undoLog.undo(this);
    }

    public void forgetUndo() {
        if (trial == null) {
            undoLog.clear();
        }
    }

    /** From now until {@link #endTrial}, changes are journalled and new objects are provisional. */
    public void beginTrial() {
        if (trial == null) {
            trial = new Trial(counters());
            changeStamp++;
        }
    }

    public boolean isOnTrial() {
        return trial != null;
    }

    /** Takes back the trial's changes to the game's objects, but keeps the objects that it made. Returns whether there were any. */
    public boolean revertTrial() {
        changeStamp++;
        return trial != null && trial.revertChanges(this);
    }

    public void endTrial() {
        if (trial != null) {
            trial.end(this);
            trial = null;
        }
    }

    /** Not during a trial. */
    public HeapState capture() {
        changeStamp++;
        return snapshots.capture();
    }

    /** Takes on a state of this heap, or of another that began with the same objects. */
    public void restore(HeapState state) {
        endTrial();
        snapshots.restore(state);
    }

    Counters counters() {
        return new Counters(
                generations.nextFree,
                limit(),
                generations.allowance,
                generations.room,
                generations.collections,
                undoStamp);
    }

    void setCounters(Counters counters) {
        generations.nextFree = counters.nextFree();
        generations.allowance = counters.allowance();
        generations.room = counters.room();
        generations.collections = counters.collections();
        setLimit(counters.limit());
        undoStamp = counters.undoStamp();
        changeStamp++;
    }

    /** Exceeds the {@link HeapObject#serial} of every object made so far, and of none that is to come. */
    public long nextSerial() {
        return (long) generations.collections << Integer.SIZE | generations.nextFree;
    }

    /** How much more may be allocated before a collection is due, in the units of {@link HeapObject#weight}. */
    public long allowance() {
        return generations.allowance;
    }

    private void spend(int weight) {
        generations.allowance -= weight;
        if (generations.allowance < lowestAllowance) {
            throw new OutOfMemoryError("the heap's overdraft is used up");
        }
    }

    /** Limits what is allocated while a collection is due, which otherwise only the JVM's memory does. */
    public void limitOverdraft(long weight) {
        lowestAllowance = -weight;
    }

    /** Of the objects that the last full collection left, less the image's; 0 before this heap's first. */
    public long liveWeight() {
        return collector.liveWeight();
    }

    /** Counts what an object has gained since it had some weight, so that garbage that grew is collected in time too. */
    public void noteGrowth(HeapObject object, int oldWeight) {
        int growth = object.weight() - oldWeight;
        if (growth > 0) {
            spend(growth);
            generations.room -= generations.old.contains(object.id()) ? growth : 0;
        }
    }

    /** The next collection will be a full one, and is due at once. */
    public void makeCollectionDue() {
        generations.allowance = 0;
        generations.room = 0;
    }

    /** Lets go of every object, for a game that has run out of memory. Only {@link #restore} can follow. */
    public void abandon() {
        Arrays.fill(table, null);
        snapshots.forget();
        undoLog.clear();
        collector.finalizable().clear();
        trial = null;
    }

    public boolean isCollectionDue() {
        return generations.allowance <= 0;
    }

    /**
     * Frees what {@code roots} and the image's objects cannot reach, but queues objects that have a finalizer. It
     * leaves the old objects alone unless a full collection is due. {@code release} is given what is freed, unless that
     * {@link HeapObject#isJustData is just data}.
     */
    public void collect(Consumer<Marker> roots, Predicate<HeapObject> hasFinalizer, Consumer<HeapObject> release) {
        collector.collect(roots, hasFinalizer, release);
        changeStamp++;
    }

    /** Good until the next allocation. */
    public Predicate<HeapObject> reachableFrom(Consumer<Marker> roots) {
        Marker marker = collector.markFrom(roots);
        return object -> object.root || marker.isMarked(object.id());
    }

    /** Takes the next object whose finalizer is due. */
    public @Nullable HeapObject nextToFinalize() {
        Integer id = collector.finalizable().poll();
        return id == null ? null : withId(id);
    }

    public boolean hasFinalizersDue() {
        return !collector.finalizable().isEmpty();
    }
}
