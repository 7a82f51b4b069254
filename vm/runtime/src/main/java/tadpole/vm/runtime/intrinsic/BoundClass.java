package tadpole.vm.runtime.intrinsic;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Value;

/** An intrinsic class as one program knows it: which property calls which method, and which object stands for it. */
public final class BoundClass {
    private final IntrinsicClass type;
    private final @Nullable BoundClass parent;
    private final List<Integer> properties;
    private final ClassCatalog catalog;
    private @Nullable ClassDefinition definition;
    private @Nullable BoundMethod @Nullable [] methodsByProperty;
    private long classObject = Value.NIL;

    /** A method, with the class that defines it. */
    public record BoundMethod(BoundClass owner, MethodTable.Entry<?> entry) {}

    /** Finds the code for a class. Asked only when the program first needs the class, to keep start-up short. */
    @FunctionalInterface
    public interface ClassCatalog {
        ClassDefinition definitionOf(IntrinsicClass type);
    }

    public BoundClass(
            IntrinsicClass type, @Nullable BoundClass parent, List<Integer> properties, ClassCatalog catalog) {
        this.type = type;
        this.parent = parent;
        this.properties = properties;
        this.catalog = catalog;
    }

    public IntrinsicClass type() {
        return type;
    }

    public @Nullable BoundClass parent() {
        return parent;
    }

    /** The properties of the class's own methods. */
    public List<Integer> properties() {
        return properties;
    }

    /** The property of the class's own method with an index, or -1 if the program does not declare it. */
    public int propertyAt(int index) {
        return index < properties.size() ? properties.get(index) : -1;
    }

    public ClassDefinition definition() {
        if (definition == null) {
            definition = catalog.definitionOf(type);
        }
        return definition;
    }

    /** Nil if the program does not declare the class. */
    public long classObject() {
        return classObject;
    }

    public void setClassObject(long object) {
        classObject = object;
    }

    /** The method, own or inherited, that a property calls. */
    public @Nullable BoundMethod method(int property) {
        @Nullable BoundMethod[] methods = methods();
        return property < methods.length ? methods[property] : null;
    }

    private @Nullable BoundMethod[] methods() {
        if (methodsByProperty == null) {
            methodsByProperty = bindMethods();
        }
        return methodsByProperty;
    }

    private @Nullable BoundMethod[] bindMethods() {
        @Nullable BoundMethod[] inherited = parent == null ? new BoundMethod[0] : parent.methods();
        int length = inherited.length;
        for (int property : properties) {
            length = Math.max(length, property + 1);
        }
        @Nullable BoundMethod[] methods = Arrays.copyOf(inherited, length);
        MethodTable table = definition().methods().get();
        for (int index = 0; index < properties.size(); index++) {
            MethodTable.Entry<?> entry = table.get(index);
            methods[properties.get(index)] = new BoundMethod(this, entry != null ? entry : unknownMethod(index));
        }
        return methods;
    }

    private MethodTable.Entry<?> unknownMethod(int index) {
        String name = "method " + index + " of the intrinsic class " + type.symbol();
        return new MethodTable.Entry<>(name, Arity.atLeast(0), true, HeapObject.class, (vm, self, args) -> {
            throw new GameFailure("the game calls " + name + ", which TADS 3.1 does not have");
        });
    }
}
