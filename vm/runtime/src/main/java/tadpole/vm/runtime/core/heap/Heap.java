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
 * The object table. Allocating never collects: the interpreter does that between instructions, and never under an
 * intrinsic that is still on the Java stack. So an intrinsic may hold values in Java variables freely.
 */
public final class Heap {
    /** Keeps a damaged ID from claiming a huge table. Compilers number objects from 1, densely. */
    private static final int LARGEST_IMAGE_ID = 1 << 22;

    final Generations generations = new Generations();
    final UndoLog undoLog = new UndoLog();
    final Collector collector = new Collector(this, undoLog, generations);
    private final NewObjectLog newObjects = new NewObjectLog();
    private final LongFunction<HeapObject> constantLoader;

    /** By half the address, since no constant is shorter than two bytes. */
    private final @Nullable HeapObject[] constants;

    @Nullable
    HeapObject[] table = new HeapObject[1 << 16];

    private int limit = 1;

    /** Advanced whenever every object's next change needs attention again. */
    private int changeStamp = 1;

    private int undoStamp = 1;
    private @Nullable Trial trial;
    private BitSet watched = new BitSet();
    private @Nullable WriteListener writeListener;

    /** The heap's state apart from its objects, their ages and its undo log. */
    record Counters(int nextFree, int limit, long allowance, long room, int undoStamp) {}

    /** {@code constantLoader} gives the string or list that a constant value names; see {@link #asConstant}. */
    public Heap(int constantPoolSize, LongFunction<HeapObject> constantLoader) {
        this.constants = new HeapObject[constantPoolSize / 2 + 1];
        this.constantLoader = constantLoader;
    }

    /** The object that a value refers to; see {@link Value#isReference}. */
    public HeapObject get(long reference) {
        HeapObject object = peek(reference);
        return object != null ? object : loadConstant(reference);
    }

    /** Makes a string or list the constant with a negative ID. It never changes again, so heaps can share it. */
    public static HeapObject asConstant(HeapObject object, int id) {
        object.value = Value.of(tagOf(object), id);
        object.root = true;
        return object;
    }

    private HeapObject loadConstant(long reference) {
        int id = Value.payload(reference);
        if (id >= 0) {
            throw new FormatException("object " + id + " does not exist");
        }
        HeapObject constant = constantLoader.apply(reference);
        constants[~id >> 1] = constant;
        return constant;
    }

    /** Like {@link #get}, but null in place of loading a constant or failing. */
    public @Nullable HeapObject peek(long reference) {
        int id = Value.payload(reference);
        if (id >= 0) {
            return withId(id);
        }
        return ~id >> 1 < constants.length ? constants[~id >> 1] : null;
    }

    /** Whether {@link #willChange} has nothing to do for an object. */
    public boolean isReadyToChange(HeapObject object) {
        return object.changeStamp == changeStamp;
    }

    /** False for most IDs that are not a TadsObject's, and much quicker than fetching the object. */
    public boolean mayHaveSuperclasses(int id) {
        return collector.isNotifiable(id);
    }

    /** Null if the ID is not in use. */
    public @Nullable HeapObject withId(int id) {
        return id >= 0 && id < table.length ? table[id] : null;
    }

    /** The value for an object ID in the image. An ID that is not in use fails only if the program follows it. */
    public long valueOfId(int id) {
        if (id < 0) {
            throw new FormatException("an object ID is out of range");
        }
        HeapObject object = withId(id);
        return object == null ? Value.ofObject(id) : object.value;
    }

    public NewObjectLog newObjects() {
        return newObjects;
    }

    /** One more than the highest ID ever used. */
    public int limit() {
        return limit;
    }

    /** Gives a new object the lowest free ID, and returns its value. */
    public long add(HeapObject object) {
        int id = generations.takeId();
        generations.allowance -= object.weight();
        object.root = false;
        object.finalized = false;
        object.provisional = false;
        object.changeStamp = writeListener == null ? changeStamp : 0;
        object.undoStamp = undoStamp;
        if (trial != null) {
            trial.added(object);
        }
        return place(id, object);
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
        place(id, object);
        collector.addRoot(object);
    }

    private long place(int id, HeapObject object) {
        if (id >= limit) {
            limit = id + 1;
            if (id >= table.length) {
                table = Arrays.copyOf(table, id * 2);
            }
        }
        table[id] = object;
        object.value = Value.of(tagOf(object), id);
        collector.placed(id, object);
        if (object.intrinsicClass() == IntrinsicClass.TADS_OBJECT) {
            newObjects.add(id, object.soleSuperclass());
        }
        return object.value;
    }

    private static int tagOf(HeapObject object) {
        IntrinsicClass type = object.intrinsicClass();
        return type == IntrinsicClass.STRING ? Value.STRING : type == IntrinsicClass.LIST ? Value.LIST : Value.OBJECT;
    }

    void free(HeapObject object) {
        table[object.id()] = null;
        object.leftTable();
    }

    /** Must come before every change to an object that the heap has. */
    public void willChange(HeapObject object) {
        if (object.changeStamp != changeStamp) {
            tell(listenerOf(object), object);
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
        tell(listenerOf(object), object);
        prepare(object, false);
    }

    private static void tell(@Nullable WriteListener listener, HeapObject object) {
        if (listener != null) {
            listener.changing(object);
        }
    }

    private @Nullable WriteListener listenerOf(HeapObject object) {
        return writeListener != null && trial == null && object.id() > 0 && watched.get(object.id())
                ? writeListener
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
        Version.leave(object);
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
        watched = ids;
        writeListener = ids.isEmpty() ? null : listener;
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

    /** Takes back the trial's changes to the game's objects, but keeps the objects that it made. Returns whether there were any. */
    public boolean revertTrial() {
        changeStamp++;
        newObjects.loseTrack();
        return trial != null && trial.revertChanges();
    }

    public void endTrial() {
        if (trial != null) {
            trial.end(this);
            trial = null;
        }
    }

    public HeapState capture() {
        changeStamp++;
        return new HeapState(this);
    }

    public void restore(HeapState state) {
        state.restore(this);
    }

    Counters counters() {
        return new Counters(generations.nextFree, limit, generations.allowance, generations.room, undoStamp);
    }

    void setCounters(Counters counters) {
        generations.nextFree = counters.nextFree();
        generations.allowance = counters.allowance();
        generations.room = counters.room();
        limit = counters.limit();
        undoStamp = counters.undoStamp();
        newObjects.loseTrack();
        changeStamp++;
    }

    /** How much more may be allocated before a collection is due, in the units of {@link HeapObject#weight}. */
    public long allowance() {
        return generations.allowance;
    }

    /** Counts what an object has gained since it had some weight, so that garbage that grew is collected in time too. */
    public void noteGrowth(HeapObject object, int oldWeight) {
        int growth = object.weight() - oldWeight;
        if (growth > 0) {
            generations.allowance -= growth;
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
        undoLog.clear();
        collector.finalizable().clear();
        trial = null;
    }

    public boolean isCollectionDue() {
        return generations.allowance <= 0;
    }

    /**
     * Frees what {@code roots} and the image's objects cannot reach, but queues objects that have a finalizer. It
     * leaves the old objects alone unless a full collection is due.
     */
    public void collect(Consumer<Marker> roots, Predicate<HeapObject> hasFinalizer) {
        collector.collect(roots, hasFinalizer);
        changeStamp++;
    }

    /** Good until the next allocation. */
    public Predicate<HeapObject> reachableFrom(Consumer<Marker> roots) {
        Marker marker = collector.markFrom(roots);
        return object -> object.root || marker.isMarked(object.id());
    }

    /** Takes the next object whose finalizer is due. */
    public @Nullable HeapObject nextToFinalize() {
        return collector.finalizable().poll();
    }

    public boolean hasFinalizersDue() {
        return !collector.finalizable().isEmpty();
    }
}
