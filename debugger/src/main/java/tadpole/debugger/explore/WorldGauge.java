package tadpole.debugger.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import tadpole.debugger.story.Bookkeeping;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * Reads a {@link WorldState}: those properties of the author's objects that the library keeps the story's state in, or that the
 * author's code uses. Any thread may use it, with a VM of its own.
 */
final class WorldGauge {
    private static final long SCORE = -1;

    /** Larger numbers are told apart only by their size, or a count of turns would make every state a new one. */
    private static final int LARGEST_EXACT = 12;

    private final AuthorsCode code;
    private final int[] objects;
    private final BitSet stateProperties = new BitSet();
    private final BitSet scratch = new BitSet();
    private final int location;

    /** For each cell that has been met, its value at the opening. {@link Value#EMPTY} if it is of no interest. */
    private final Map<Long, Long> original = new ConcurrentHashMap<>();

    WorldGauge(Tester.View view, AuthorsCode code, List<Long> things) {
        this.code = code;
        Vm vm = view.tools().vm();
        SortedSet<Integer> ids = new TreeSet<>(code.objects());
        things.stream()
                .filter(thing -> vm.heap().get(thing).isRoot()
                        && view.game().isAuthors(view.game().placeOf(thing)))
                .forEach(thing -> ids.add(Value.payload(thing)));
        if (Value.isObject(view.world().player())) {
            ids.add(Value.payload(view.world().player()));
        }
        objects = ids.stream().mapToInt(Integer::intValue).toArray();
        for (String name : view.repertoire().stateProperties()) {
            stateProperties.set(propertyNamed(view, name));
        }
        location = propertyNamed(view, "location");
        Bookkeeping bookkeeping = new Bookkeeping(vm);
        for (int id : objects) {
            if (vm.heap().withId(id) instanceof TadsObject object) {
                for (int property : object.properties()) {
                    scratch.set(property, bookkeeping.isScratch(property));
                    boolean matters = matters(id, property);
                    original.put(
                            AuthorsCode.cell(id, property),
                            matters ? gist(vm, object.valueAt(object.slotOf(property))) : Value.EMPTY);
                }
            }
        }
    }

    private static int propertyNamed(Tester.View view, String name) {
        long property = view.game().symbol(name);
        return Value.tag(property) == Value.PROPERTY ? Value.payload(property) : 0;
    }

    private boolean matters(int object, int property) {
        return stateProperties.get(property) || (code.uses(object, property) && !scratch.get(property));
    }

    boolean isLocation(WorldState.Fact fact) {
        return fact.property() == location && location != 0;
    }

    boolean isLibrarys(WorldState.Fact fact) {
        return fact.cell() < 0 || stateProperties.get(fact.property());
    }

    WorldState read(Tester.View view, long player) {
        Vm vm = view.tools().vm();
        Map<Long, Long> values = new HashMap<>();
        int carried = 0;
        for (int id : objects) {
            if (vm.heap().withId(id) instanceof TadsObject object) {
                for (int property : object.properties()) {
                    if (stateProperties.get(property) || code.mayUse(property)) {
                        long value = object.valueAt(object.slotOf(property));
                        carried += property == location && value == player ? 1 : 0;
                        compare(vm, object, property, value, values);
                    }
                }
            }
        }
        Integer score = view.world().score();
        if (score != null && score != 0) {
            values.put(SCORE, Value.ofInt(score));
        }
        view.repertoire().revelations().forEach(key -> values.put(Keys.of(key) | Long.MIN_VALUE, Value.TRUE));
        return new WorldState(values, carried);
    }

    private void compare(Vm vm, TadsObject object, int property, long value, Map<Long, Long> differences) {
        long cell = AuthorsCode.cell(object.id(), property);
        Long before = original.get(cell);
        if (before == null) {
            before = matters(object.id(), property) ? inherited(vm, object, property) : Value.EMPTY;
            original.put(cell, before);
        }
        if (before != Value.EMPTY && before != gist(vm, value)) {
            differences.put(cell, gist(vm, value));
        }
    }

    /** What an object had before it was given a property of its own. */
    private static long inherited(Vm vm, TadsObject object, int property) {
        for (long superclass : object.superclasses()) {
            Definition found = vm.properties().find(vm.heap().get(superclass), property);
            if (found != null) {
                return gist(vm, found.value());
            }
        }
        return Value.NIL;
    }

    /** A value without what differs between states that are the same to the player, such as the IDs of new objects. */
    private static long gist(Vm vm, long value) {
        if (Value.isInt(value)) {
            int number = Value.payload(value);
            return Math.abs((long) number) <= LARGEST_EXACT
                    ? value
                    : Value.ofInt(Integer.signum(number) * Integer.highestOneBit(Math.abs(number)) * 2);
        } else if (Value.isString(value)) {
            return Keys.of(vm.string(value));
        } else if (!Value.isReference(value)) {
            return value;
        }
        HeapObject object = vm.heap().get(value);
        if (object instanceof ListObject || object instanceof VectorObject) {
            return Arrays.stream(Objects.requireNonNull(vm.elements(value)))
                    .limit(LARGEST_EXACT)
                    .map(element -> Keys.of(Value.isList(element) || isNew(vm, element) ? 0 : gist(vm, element), 1))
                    .sum();
        }
        return object.isRoot() ? value : Value.TRUE;
    }

    private static boolean isNew(Vm vm, long value) {
        return Value.isObject(value) && !(vm.heap().get(value) instanceof TadsObject object && object.isRoot());
    }
}
