package tadpole.vm.runtime.core.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.value.Value;

/** Finds objects by their IDs. {@link Heap} extends it, since holding it would put another fetch in every lookup. */
public abstract class ObjectTable {
    private final LongFunction<HeapObject> constantLoader;

    /** By half the address, since no constant is shorter than two bytes. */
    private final @Nullable HeapObject[] constants;

    @Nullable
    HeapObject[] table = new HeapObject[1 << 16];

    private int limit = 1;

    /** These have the IDs of constants beyond the pool's end. */
    private final List<HeapObject> aliases = new ArrayList<>();

    ObjectTable(int constantPoolSize, LongFunction<HeapObject> constantLoader) {
        this.constants = new HeapObject[constantPoolSize / 2 + 1];
        this.constantLoader = constantLoader;
    }

    /** The object that a value refers to; see {@link Value#isReference}. */
    public final HeapObject get(long reference) {
        HeapObject object = peek(reference);
        return object != null ? object : loadConstant(reference);
    }

    /** Makes a string or list the constant with a negative ID.  */
    public static HeapObject asConstant(HeapObject object, int id) {
        object.value = Value.of(tagOf(object), id);
        object.root = true;
        return object;
    }

    /**
     * Makes a string or list a constant of this heap alone. That takes no ID and no weight, so a program cannot tell it from
     * the constant that it equals. It lasts until {@link #forgetAliases}, and no other heap can use a state that holds one.
     */
    public final long addAlias(HeapObject object) {
        aliases.add(asConstant(object, ~(2 * (constants.length + aliases.size()))));
        return object.value;
    }

    public final boolean isAlias(long reference) {
        return aliasNumber(reference) >= 0;
    }

    private int aliasNumber(long reference) {
        int id = Value.payload(reference);
        return id >= 0 ? -1 : (~id >> 1) - constants.length;
    }

    public final void forgetAliases() {
        aliases.clear();
    }

    private HeapObject loadConstant(long reference) {
        int id = Value.payload(reference);
        if (id >= 0) {
            throw new FormatException("object " + id + " does not exist");
        }
        int alias = aliasNumber(reference);
        if (alias >= 0 && alias < aliases.size()) {
            return aliases.get(alias);
        }
        HeapObject constant = constantLoader.apply(reference);
        constants[~id >> 1] = constant;
        return constant;
    }

    /** Like {@link #get}, but null in place of loading a constant or failing. */
    public final @Nullable HeapObject peek(long reference) {
        int id = Value.payload(reference);
        if (id >= 0) {
            return withId(id);
        }
        return ~id >> 1 < constants.length ? constants[~id >> 1] : null;
    }

    /** Null if the ID is not in use. */
    public final @Nullable HeapObject withId(int id) {
        return id >= 0 && id < table.length ? table[id] : null;
    }

    /** The value for an object ID in the image. An ID that is not in use fails only if the program follows it. */
    public final long valueOfId(int id) {
        if (id < 0) {
            throw new FormatException("an object ID is out of range");
        }
        HeapObject object = withId(id);
        return object == null ? Value.ofObject(id) : object.value;
    }

    /** One more than the highest ID ever used. */
    public final int limit() {
        return limit;
    }

    static int tagOf(HeapObject object) {
        IntrinsicClass type = object.intrinsicClass();
        return type == IntrinsicClass.STRING ? Value.STRING : type == IntrinsicClass.LIST ? Value.LIST : Value.OBJECT;
    }

    final void free(HeapObject object) {
        table[object.id()] = null;
        object.leftTable();
    }

    final void put(int id, HeapObject object) {
        if (id >= limit) {
            setLimit(id + 1);
        }
        table[id] = object;
    }

    final void setLimit(int newLimit) {
        limit = newLimit;
        if (limit > table.length) {
            table = Arrays.copyOf(table, limit * 2);
        }
    }
}
