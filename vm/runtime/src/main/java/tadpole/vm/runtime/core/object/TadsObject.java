package tadpole.vm.runtime.core.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ProgramIterator;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.core.heap.WriteListener;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An object or class that the program defines. The body of a {@code modify} of an intrinsic class is one too. */
public final class TadsObject extends HeapObject {

    private static final int CLASS_FLAG = 1;
    private static final int[] NO_INDEX = {0};
    private static final long[] NO_VALUES = {};

    private Lineage lineage;
    private int[] index = NO_INDEX;
    private long[] values = NO_VALUES;
    private int count;

    /** A bit for each own property, modulo 64. Most lookups are of inherited ones, and so need not fetch the index. */
    private long ownProperties;

    private boolean isClass;

    /** Whether another object has the same index array, which must then be copied before it grows. */
    private boolean sharesIndex = true;

    /** A {@link Layout} is shared. Any other is the object's own, and is made when first needed. */
    private @Nullable Shape shape;

    private @Nullable PropertyCell[] places = Shape.NO_PLACES;
    private @Nullable Heirs heirs;

    /** By slot, the places that hold a copy of a value; and a bit for each, modulo 32, so that most writes need not look. */
    private @Nullable PropertyCell[] lentPlaces = Shape.NO_PLACES;

    private int lentSlots;

    private TadsObject(IntrinsicClass type) {
        this(type, new Lineage());
    }

    private TadsObject(IntrinsicClass type, Lineage lineage) {
        super(type);
        this.lineage = lineage;
    }

    TadsObject(FrozenObject state, Lineage lineage) {
        super(state);
        this.lineage = lineage;
        takeProperties(state);
    }

    /** For an image or saved game to fill. The class is TadsObject or IntrinsicClassModifier. */
    public static TadsObject blank(IntrinsicClass type) {
        return new TadsObject(type);
    }

    /** A new instance, not yet on the heap and not constructed. A nil superclass means none. */
    public static TadsObject instanceOf(Vm vm, long... superclasses) {
        return new TadsObject(IntrinsicClass.TADS_OBJECT, lineageOf(vm, superclasses));
    }

    /** As {@link #instanceOf}, with this object as the one superclass. */
    public TadsObject newInstance() {
        TadsObject instance = new TadsObject(IntrinsicClass.TADS_OBJECT, heirs().directLineage(id()));
        instance.setLayout(heirs().emptyLayout());
        return instance;
    }

    /** See {@link Shapes#nonObject}. */
    static TadsObject nonObject() {
        return new TadsObject(IntrinsicClass.TADS_OBJECT);
    }

    /** Follows every change to the lineage or the index. */
    private void setLayout(@Nullable Layout newLayout) {
        shape = newLayout;
        places = newLayout == null ? Shape.NO_PLACES : newLayout.places;
    }

    private void setLineage(Lineage newLineage) {
        lineage = newLineage;
        setLayout(null);
    }

    void learn(int number, PropertyCell place) {
        if (shape == null) {
            shape = new Shape();
        }
        shape.learn(lineage, number, place);
        places = shape.places;
    }

    boolean sharesShape() {
        return shape instanceof Layout;
    }

    /** The place of a property, by the number that {@link Shapes} gave it, if it has been found before. */
    public @Nullable PropertyCell knownPlace(int number) {
        @Nullable PropertyCell[] known = places;
        return number < known.length ? known[number] : null;
    }

    private static Lineage lineageOf(Vm vm, long[] superclasses) {
        long root = vm.program().bound(IntrinsicClass.TADS_OBJECT).classObject();
        if (superclasses.length == 1 && (superclasses[0] == Value.NIL || superclasses[0] == root)) {
            return new Lineage();
        }
        int[] ids = new int[superclasses.length];
        for (int i = 0; i < ids.length; i++) {
            if (vm.objectAs(superclasses[i], TadsObject.class) == null) {
                throw new Fault(
                        Value.isObject(superclasses[i])
                                ? ErrorCode.OBJECT_OF_WRONG_CLASS
                                : ErrorCode.SUPERCLASS_NOT_AN_OBJECT);
            }
            ids[i] = Value.payload(superclasses[i]);
        }
        return Lineage.of(vm.heap(), ids);
    }

    /** A new object with the same superclasses and properties, not yet on the heap. */
    public TadsObject duplicate() {
        TadsObject twin = new TadsObject(IntrinsicClass.TADS_OBJECT, lineage);
        twin.takeProperties(freeze());
        twin.isClass = false;
        twin.setLayout(shape instanceof Layout layout ? layout : null);
        return twin;
    }

    public Lineage lineage() {
        return lineage;
    }

    Heirs heirs() {
        if (heirs == null) {
            heirs = new Heirs();
        }
        return heirs;
    }

    public boolean isClass() {
        return isClass;
    }

    /** The direct superclasses; none for an object that derives from {@code object}. */
    public long[] superclasses() {
        return objects(lineage.superclasses());
    }

    /** Every superclass, in search order. */
    public long[] ancestors(Heap heap) {
        return objects(lineage.order(heap));
    }

    private static long[] objects(int[] ids) {
        long[] objects = new long[ids.length];
        for (int i = 0; i < ids.length; i++) {
            objects[i] = Value.ofObject(ids[i]);
        }
        return objects;
    }

    public boolean inheritsFrom(Heap heap, long ancestor) {
        return lineage.includes(heap, Value.payload(ancestor));
    }

    /** The lowest ID, from {@code start} on, of an object that inherits from this one, or -1. */
    public int nextHeir(Heap heap, int start) {
        return heirs().index().next(heap, value(), start);
    }

    public void setSuperclasses(Vm vm, long[] superclasses) {
        Lineage replacement = lineageOf(vm, superclasses);
        if (replacement.includes(vm.heap(), id())) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("an object cannot inherit from itself");
        }
        vm.heap().willChange(this);
        setLineage(replacement);
        noteNewAncestry(vm.heap());
        invalidateHeirs();
    }

    @Override
    public int soleSuperclass() {
        return lineage.superclasses().length == 1 ? lineage.superclasses()[0] : 0;
    }

    private void noteNewAncestry(Heap heap) {
        if (heirs == null) {
            heap.newObjects().add(id(), 0);
        } else {
            heap.newObjects().loseTrack();
        }
    }

    /** The object's own properties, in the order of their slots: the order in which they were first set. */
    public int[] properties() {
        return PropertyTable.properties(index, count);
    }

    /** -1 if the object itself does not define the property. */
    public int slotOf(int property) {
        return (ownProperties & 1L << property) == 0 ? -1 : PropertyTable.slotOf(index, property);
    }

    public long valueAt(int slot) {
        return values[slot];
    }

    /** The one place of a property of the object's own, which follows its value from now on. */
    public PropertyCell placeAt(int slot, int property) {
        if (slot >= lentPlaces.length) {
            lentPlaces = Arrays.copyOf(lentPlaces, values.length);
        }
        PropertyCell place = lentPlaces[slot];
        if (place == null) {
            place = new PropertyCell(value(), property, slot, values[slot]);
            lentPlaces[slot] = place;
            lentSlots |= 1 << slot;
        }
        return place;
    }

    private void updatePlace(int slot) {
        PropertyCell place = slot < lentPlaces.length ? lentPlaces[slot] : null;
        if (place != null) {
            place.update(values[slot]);
        }
    }

    /** The slots are about to mean other properties. */
    private void abandonPlaces() {
        lentPlaces = Shape.NO_PLACES;
        lentSlots = 0;
        invalidateHeirs();
    }

    /** Searches the object and its superclasses, but not the intrinsic classes above them. */
    public @Nullable Definition find(Heap heap, int property) {
        int slot = slotOf(property);
        return slot >= 0 ? new Definition(value(), values[slot], null) : at(lineage.placeOf(heap, 0, property));
    }

    /** Like {@link #find}, but gives just the value, or else {@link Value#EMPTY}. */
    public long valueOf(Heap heap, int property) {
        int slot = slotOf(property);
        return slot >= 0 ? values[slot] : lineage.placeOf(heap, 0, property).value();
    }

    /** Goes on with a search that has come as far as {@code definer}. */
    @Nullable
    Definition findAfter(Heap heap, long definer, int property) {
        return at(placeAfter(heap, definer, property));
    }

    public PropertyCell placeAfter(Heap heap, long definer, int property) {
        return lineage.placeOf(heap, definer == value() ? 0 : Value.payload(definer), property);
    }

    private static @Nullable Definition at(PropertyCell place) {
        return place == PropertyCell.ABSENT ? null : new Definition(place.definer, place.value(), null);
    }

    public void set(Heap heap, int property, long newValue) {
        WriteListener listener = heap.willSetProperty(this);
        if (listener == null) {
            put(property, newValue);
            return;
        }
        int slot = slotOf(property);
        long oldValue = slot < 0 ? Value.EMPTY : values[slot];
        put(property, newValue);
        listener.propertySet(this, property, oldValue);
    }

    @Override
    public void setProperty(Vm vm, int property, long newValue) {
        set(vm.heap(), property, newValue);
    }

    /** Sets a property without an undo record, for an object that is being built. */
    public void put(int property, long newValue) {
        int slot = slotOf(property);
        putAt(slot < 0 ? addProperty(property) : slot, newValue);
    }

    /** Like {@link #put}, for a property that the object has. */
    public void putAt(int slot, long newValue) {
        values[slot] = newValue;
        if ((lentSlots & 1 << slot) != 0) {
            updatePlace(slot);
        }
    }

    /** Returns its slot. */
    int addProperty(int property) {
        if (property == 0) {
            throw new Fault(ErrorCode.NOT_A_PROPERTY);
        }
        Layout layout = shape instanceof Layout present ? present.with(property, count) : null;
        setLayout(layout);
        index = layout != null
                ? layout.index
                : PropertyTable.with(sharesIndex ? index.clone() : index, property, count);
        sharesIndex = layout != null;
        ownProperties |= 1L << property;
        values = PropertyTable.withRoom(values, count);
        if (heirs != null) {
            heirs.propertyAdded(property);
        }
        return count++;
    }

    private void invalidateHeirs() {
        if (heirs != null) {
            heirs.invalidate();
        }
    }

    @Override
    public long nextValue(Vm vm) {
        return ProgramIterator.next(vm, value());
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(values, count);
        for (int superclass : lineage.superclasses()) {
            marker.mark(Value.ofObject(superclass));
        }
    }

    @Override
    public void leftTable() {
        invalidateHeirs();
    }

    @Override
    public int weight() {
        return weightOf(count);
    }

    static int weightOf(int propertyCount) {
        return 1 + propertyCount / 8;
    }

    @Override
    public HeapObject copy() {
        return freeze();
    }

    private FrozenObject freeze() {
        sharesIndex = true;
        return new FrozenObject(this, index, count == 0 ? NO_VALUES : Arrays.copyOf(values, count), ownProperties);
    }

    @Override
    protected void returnTo(Heap heap, HeapObject state) {
        FrozenObject old = (FrozenObject) state;
        if (!hasPropertiesOf(old)) {
            abandonPlaces();
            setLayout(null);
        }
        if (!lineage.lists(old.superclasses)) {
            setLineage(Lineage.of(heap, old.superclasses));
            noteNewAncestry(heap);
            invalidateHeirs();
        }
        takeProperties(old);
        for (int slot = 0; slot < Math.min(lentPlaces.length, count); slot++) {
            updatePlace(slot);
        }
    }

    /** The same ones in the same slots, whatever their values. */
    private boolean hasPropertiesOf(FrozenObject state) {
        return state.values.length == count && Arrays.equals(state.index, index);
    }

    private void takeProperties(FrozenObject state) {
        index = state.index;
        sharesIndex = true;
        count = state.values.length;
        if (values.length < count) {
            values = state.values.clone();
        } else {
            System.arraycopy(state.values, 0, values, 0, count);
        }
        ownProperties = state.ownProperties;
        isClass = state.isClass;
    }

    @Override
    public long @Nullable [] patchTo(HeapObject earlier) {
        FrozenObject old = (FrozenObject) earlier;
        return hasPropertiesOf(old) && lineage.lists(old.superclasses)
                ? PropertyTable.differences(old.values, values, count)
                : null;
    }

    @Override
    public void applyPatch(long[] patch) {
        for (int at = 0; at < patch.length; at += 2) {
            putAt(Value.payload(patch[at]), patch[at + 1]);
        }
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        int[] superclasses = new int[in.uint16()];
        int propertyCount = in.checkCount(in.uint16(), 7);
        isClass = (in.uint16() & CLASS_FLAG) != 0;
        for (int i = 0; i < superclasses.length; i++) {
            superclasses[i] = Value.payload(in.reference());
        }
        abandonPlaces();
        setLineage(new Lineage(superclasses));
        index = PropertyTable.indexFor(propertyCount);
        sharesIndex = false;
        values = new long[propertyCount];
        count = 0;
        ownProperties = 0;
        for (int i = 0; i < propertyCount; i++) {
            int property = in.uint16();
            long stored = in.value();
            // The linker leaves a blank where "replace" removed a property.
            if (property != 0 && stored != Value.EMPTY) {
                put(property, stored);
            }
        }
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        int[] sorted = properties();
        Arrays.sort(sorted);
        out.int16(lineage.superclasses().length);
        out.int16(count);
        out.int16(isClass ? CLASS_FLAG : 0);
        for (long superclass : superclasses()) {
            out.reference(superclass);
        }
        for (int property : sorted) {
            out.int16(property);
            out.value(values[slotOf(property)]);
        }
    }

    /** The saved properties go on top of the image's. */
    @Override
    public void readSaved(Vm vm, ObjectReader in) {
        int propertyCount = in.uint16();
        int[] superclasses = new int[in.checkCount(in.uint16(), Integer.BYTES)];
        int kept = 0;
        for (int i = 0; i < superclasses.length; i++) {
            // A transient superclass was not saved.
            superclasses[kept] = Value.payload(in.reference());
            kept += superclasses[kept] == 0 ? 0 : 1;
        }
        invalidateHeirs();
        setLineage(new Lineage(Arrays.copyOf(superclasses, kept)));
        for (int i = 0; i < propertyCount; i++) {
            int property = in.uint16();
            long stored = in.value();
            if (property != 0 && stored != Value.EMPTY) {
                put(property, stored);
            }
        }
    }

    @Override
    public void writeSaved(Vm vm, ObjectWriter out) {
        out.int16(count);
        out.int16(lineage.superclasses().length);
        for (long superclass : superclasses()) {
            out.reference(superclass);
        }
        int[] properties = properties();
        for (int slot = 0; slot < count; slot++) {
            out.int16(properties[slot]);
            out.value(values[slot]);
        }
    }

    @Override
    public void afterLoad(Vm vm) {
        setLineage(Lineage.of(vm.heap(), lineage.superclasses()));
        vm.heap().newObjects().loseTrack();
    }
}
