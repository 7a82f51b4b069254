package tadpole.vm.runtime.core.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.value.Value;

/** Fills each {@link Shape} of one VM on demand. */
public final class Shapes {
    /** Stands for any receiver that is not a TadsObject. Its value is nil, and all its properties are absent. */
    public final TadsObject nonObject = TadsObject.nonObject();

    private final Heap heap;
    private final PropertyNumbers numbers;

    /** By slot. All shapes share them, so that they stay in the processor's cache. */
    private @Nullable PropertyCell[] ownPlaces = new PropertyCell[0];

    public Shapes(Heap heap, PropertyNumbers numbers) {
        this.heap = heap;
        this.numbers = numbers;
    }

    /** Like {@link TadsObject#put}, and quicker the next time. */
    public void put(TadsObject object, int number, long value) {
        int property = numbers.propertyOf(number);
        int slot = object.slotOf(property);
        if (slot < 0) {
            object.putAt(object.addProperty(property), value);
        } else {
            object.putAt(slot, value);
            object.learn(number, ownPlace(slot));
        }
    }

    /** Finds a place that {@link TadsObject#knownPlace} lacks. */
    public PropertyCell find(TadsObject object, int number) {
        if (object == nonObject) {
            return PropertyCell.ABSENT;
        }
        PropertyCell place = search(object, numbers.propertyOf(number));
        object.learn(number, place);
        return place;
    }

    private PropertyCell search(TadsObject object, int property) {
        int slot = object.slotOf(property);
        if (slot < 0) {
            return object.lineage().placeOf(heap, 0, property);
        }
        // A place remembers the method that is called there, so a method needs one to itself.
        boolean isMethod = Value.tag(object.valueAt(slot)) == Value.CODE;
        return isMethod && !object.sharesShape() ? object.placeAt(slot, property) : ownPlace(slot);
    }

    private PropertyCell ownPlace(int slot) {
        if (slot >= ownPlaces.length) {
            ownPlaces = Arrays.copyOf(ownPlaces, slot * 2 + 16);
        }
        PropertyCell place = ownPlaces[slot];
        if (place == null) {
            place = PropertyCell.inTheReceiver(slot);
            ownPlaces[slot] = place;
        }
        return place;
    }
}
