package tadpole.debugger.origin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.value.Value;

/** Every place at which an image has a constant string, in its code or its objects. */
final class ImageStrings {
    private final Vm vm;
    private final Map<Integer, Image.StaticObject> objects = new HashMap<>();
    private final Map<String, List<Load>> byText = new HashMap<>();
    private final BitSet assigned = new BitSet();
    private boolean indexed;

    ImageStrings(Vm vm) {
        this.vm = vm;
        Image image = vm.program().image();
        for (Image.StaticObject object : image.objects()) {
            BoundClass type = vm.program().knownClassAt(object.classIndex());
            if (type != null
                    && (type.type() == IntrinsicClass.TADS_OBJECT || type.type() == IntrinsicClass.CLASS_MODIFIER)) {
                objects.put(object.id(), object);
            }
        }
    }

    /** Whether the image itself has a load's string in the slot that it was read from. */
    boolean defines(Place.Slot slot, Load load) {
        Image.StaticObject object = objects.get(slot.objectId());
        List<Load> found = new ArrayList<>();
        if (object != null && slot.property() != 0) {
            readStrings(object, property -> property == slot.property(), found::add);
        }
        return found.contains(load.at(null));
    }

    /** The single-quoted strings that an object's own properties have in the image, even those that preinit has made. */
    Map<Integer, String> in(int objectId) {
        Image.StaticObject object = objects.get(objectId);
        Map<Integer, String> found = new HashMap<>();
        if (object != null) {
            readProperties(object, (property, value) -> {
                if (Value.isString(value)) {
                    found.put(property, vm.string(value));
                }
            });
        }
        return found;
    }

    /** The text of each is the constant's very string. */
    List<Load> withText(String text) {
        index();
        return byText.getOrDefault(text, List.of());
    }

    /** Whether any code names the property in an assignment. */
    boolean isAssigned(int property) {
        index();
        return assigned.get(property);
    }

    private void index() {
        if (indexed) {
            return;
        }
        Consumer<Load> add = load ->
                byText.computeIfAbsent(load.text(), text -> new ArrayList<>(1)).add(load);
        objects.values().forEach(object -> readStrings(object, property -> true, add));
        Image image = vm.program().image();
        for (int address : image.debug().methods()) {
            // Preinit drops the static initializers from the end of the pool, but not from the list.
            if (address < image.code().size()) {
                readCode(vm.program().method(address), add);
            }
        }
        indexed = true;
    }

    private void readCode(DecodedMethod method, Consumer<Load> found) {
        for (int index = 0; index < method.instructions.length; index++) {
            long instruction = method.instructions[index];
            int op = Op.op(instruction);
            if (op == Op.PUSH && Value.isReference(Op.constant(instruction))) {
                readConstant(
                        Op.constant(instruction),
                        new Place.Code(method.address(), method.offsetOf(index)),
                        new HashMap<>(),
                        found);
            } else if (op == Op.SET_PROPERTY || op == Op.SET_PROPERTY_OF_SELF) {
                assigned.set(Op.small(instruction));
            }
        }
    }

    private void readStrings(Image.StaticObject object, IntPredicate wanted, Consumer<Load> found) {
        readProperties(object, (property, value) -> {
            if (wanted.test(property)) {
                readConstant(value, new Place.Slot(object.id(), Value.ofProperty(property)), new HashMap<>(), found);
            }
        });
    }

    private void readProperties(Image.StaticObject object, BiConsumer<Integer, Long> found) {
        ObjectReader in = new ObjectReader(object.data(), vm.heap()::valueOfId);
        int superclasses = in.uint16();
        int count = in.uint16();
        in.skip(Short.BYTES + superclasses * Integer.BYTES);
        for (int i = 0; i < count; i++) {
            int property = in.uint16();
            long value = in.value();
            if (property != 0) {
                found.accept(property, value);
            }
        }
    }

    private void readConstant(long value, Place place, Map<String, Integer> seen, Consumer<Load> found) {
        if (!Value.isReference(value) || Value.payload(value) >= 0) {
            return;
        } else if (Value.isList(value)) {
            for (long element : ((ListObject) vm.heap().get(value)).elements()) {
                readConstant(element, place, seen, found);
            }
        } else {
            String text = vm.string(Value.of(Value.STRING, Value.payload(value)));
            found.accept(new Load(place, text, seen.merge(text, 1, Integer::sum) - 1, null));
        }
    }
}
