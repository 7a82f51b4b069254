package tadpole.vm.runtime.program;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.intrinsic.BoundClass;
import tadpole.vm.runtime.intrinsic.FunctionTable;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Value;

/**
 * An image, with its numbered intrinsics resolved to ours. One that we lack is an error only when the game uses it,
 * since headers declare far more than a game needs.
 */
public final class Program {
    private static final String WEB_UI =
            "this game uses the TADS Web UI or networking (tads-net), which Tadpole does not support";

    private final Image image;
    private final Names names;
    private final Map<IntrinsicClass, BoundClass> byType = new EnumMap<>(IntrinsicClass.class);
    private final @Nullable IntrinsicClass[] declared;
    private final @Nullable FunctionTable[] functionSets;

    public Program(Image image) {
        this.image = image;
        names = new Names(image);
        functionSets = new FunctionTable[image.functionSets().size()];
        declared = new IntrinsicClass[image.classes().size()];
        for (int i = 0; i < declared.length; i++) {
            declared[i] = IntrinsicClass.identifiedBy(image.classes().get(i).identifier());
        }
        BoundClass.ClassCatalog catalog = Catalog::definitionOf;
        for (IntrinsicClass type : IntrinsicClass.values()) {
            IntrinsicClass parent = type.parent();
            int index = indexOf(type);
            List<Integer> properties =
                    index < 0 ? List.of() : image.classes().get(index).properties();
            byType.put(type, new BoundClass(type, parent == null ? null : bound(parent), properties, catalog));
        }
    }

    public Image image() {
        return image;
    }

    public Names names() {
        return names;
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

    private static FunctionTable bindFunctionSet(String identifier) {
        FunctionTable table = Catalog.functionSet(IntrinsicClass.withoutVersion(identifier));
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
