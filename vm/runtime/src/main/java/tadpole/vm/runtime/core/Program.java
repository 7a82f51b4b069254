package tadpole.vm.runtime.core;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.MethodDecoder;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.interpreter.Methods;
import tadpole.vm.runtime.core.object.PropertyNumbers;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Value;

/**
 * All that follows from an image alone: its pools, names and decoded methods, and its numbered intrinsics resolved to
 * ours. Much of it is worked out on first use, but nothing in it ever changes, so VMs on any threads can share it.
 *
 * <p>An intrinsic that we lack is an error only when the game uses it, since headers declare far more than a game needs.
 */
public final class Program {
    private static final String WEB_UI =
            "this game uses the TADS Web UI or networking (tads-net), which Tadpole does not support";

    private final Image image;
    private final Intrinsics intrinsics;
    private final Names names;
    private final ImageObjects objects;
    private final PropertyNumbers propertyNumbers = new PropertyNumbers();
    /** By {@link Methods#keyOf}. Threads may race to fill this, since a decoded method's fields are final. */
    private final @Nullable DecodedMethod[] methods;

    private final Map<IntrinsicClass, BoundClass> byType = new EnumMap<>(IntrinsicClass.class);
    private final @Nullable IntrinsicClass[] declared;

    /** Threads may race to fill this, since a table's fields are final. */
    private final @Nullable FunctionTable[] functionSets;

    public Program(Image image, Intrinsics intrinsics) {
        this.image = image;
        this.intrinsics = intrinsics;
        names = new Names(image);
        functionSets = new FunctionTable[image.functionSets().size()];
        declared = new IntrinsicClass[image.classes().size()];
        for (int i = 0; i < declared.length; i++) {
            declared[i] = IntrinsicClass.identifiedBy(image.classes().get(i).identifier());
        }
        objects = new ImageObjects(image, declared);
        methods = new DecodedMethod[Methods.keyOf(image.code().size()) + 1];
        for (IntrinsicClass type : IntrinsicClass.values()) {
            IntrinsicClass parent = type.parent();
            int index = indexOf(type);
            List<Integer> properties =
                    index < 0 ? List.of() : image.classes().get(index).properties();
            BoundClass boundParent = parent == null ? null : bound(parent);
            byType.put(type, new BoundClass(type, boundParent, properties, objects.classObjectOf(type), intrinsics));
        }
    }

    public Image image() {
        return image;
    }

    public Names names() {
        return names;
    }

    public PropertyNumbers propertyNumbers() {
        return propertyNumbers;
    }

    Intrinsics intrinsics() {
        return intrinsics;
    }

    /** The method at a code pool address. */
    public DecodedMethod method(int address) {
        int key = Methods.keyOf(address);
        DecodedMethod method = key < methods.length ? methods[key] : null;
        if (method == null) {
            try {
                method = MethodDecoder.decode(address, image.methodAt(address), objects);
            } catch (FormatException e) {
                throw new FormatException("the code at address " + address + " is invalid: " + e.getMessage());
            }
            methods[key] = method;
        }
        return method;
    }

    /** The string or list that a constant value names. Each heap has its own, since sharing them would slow start-up. */
    HeapObject constant(long value) {
        return Heap.asConstant(readConstant(value), Value.payload(value));
    }

    private HeapObject readConstant(long value) {
        ByteReader data = image.constants().at(~Value.payload(value));
        if (!Value.isList(value)) {
            return new StringObject(data.text());
        }
        ObjectReader in = new ObjectReader(data, objects);
        return new ListObject(in.values(in.uint16()));
    }

    public BoundClass bound(IntrinsicClass type) {
        return Objects.requireNonNull(byType.get(type));
    }

    /** A class's place in the image's list, or -1 if the program does not declare it. */
    public int indexOf(IntrinsicClass type) {
        for (int i = 0; i < declared.length; i++) {
            if (declared[i] == type) {
                return i;
            }
        }
        return -1;
    }

    /** The class at a place in the image's list, or null if we do not have it. */
    public @Nullable BoundClass knownClassAt(int index) {
        IntrinsicClass type = index < declared.length ? declared[index] : null;
        return type == null ? null : bound(type);
    }

    public BoundClass classAt(int index) {
        BoundClass type = knownClassAt(index);
        if (type != null) {
            return type;
        } else if (index >= declared.length) {
            throw new Fault(ErrorCode.UNKNOWN_INTRINSIC_CLASS);
        }
        String identifier = image.classes().get(index).identifier();
        throw identifier.startsWith("http-") ? new GameFailure(WEB_UI) : lacking("the intrinsic class " + identifier);
    }

    /** The function that a built-in function pointer's payload names. */
    public FunctionTable.Entry builtin(int setAndIndex) {
        int set = setAndIndex >>> 16;
        FunctionTable table = functionSets[set];
        if (table == null) {
            table = bindFunctionSet(image.functionSets().get(set));
            functionSets[set] = table;
        }
        FunctionTable.Entry function = table.get(setAndIndex & 0xFFFF);
        if (function == null) {
            throw lacking("function " + (setAndIndex & 0xFFFF) + " of "
                    + image.functionSets().get(set));
        }
        return function;
    }

    private FunctionTable bindFunctionSet(String identifier) {
        FunctionTable table = intrinsics.functionSet(IntrinsicClass.withoutVersion(identifier));
        if (table == null) {
            throw identifier.startsWith("tads-net")
                    ? new GameFailure(WEB_UI)
                    : lacking("the function set " + identifier);
        }
        return table;
    }

    private static GameFailure lacking(String what) {
        return new GameFailure("the game uses " + what + ", which Tadpole does not have");
    }

    /** The object, function or property that the program exports under a name; nil if there is none. */
    public long export(String name) {
        DataHolder holder = image.exports().get(name);
        return holder == null ? Value.NIL : DataHolders.decode(holder, Value::ofObject);
    }

    /** 0 if the program exports no such property. */
    public int exportedProperty(String name) {
        DataHolder holder = image.exports().get(name);
        return holder != null && holder.type() == DataHolder.PROPERTY ? holder.payload() : 0;
    }
}
