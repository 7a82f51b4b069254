package tadpole.vm.runtime.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.GameFailure;

/** An intrinsic class as one program knows it: which property calls which method, and which object stands for it. */
public final class BoundClass {
    private final IntrinsicClass type;
    private final @Nullable BoundClass parent;
    private final List<Integer> properties;
    private final long classObject;
    private final Intrinsics intrinsics;

    // Threads may race to fill these, with the same result.
    private volatile @Nullable ClassDefinition definition;
    private volatile @Nullable BoundMethod @Nullable [] methodsByProperty;

    /** A method, with the class that defines it. */
    public record BoundMethod(BoundClass owner, MethodTable.Entry<?> entry) {}

    BoundClass(
            IntrinsicClass type,
            @Nullable BoundClass parent,
            List<Integer> properties,
            long classObject,
            Intrinsics intrinsics) {
        this.type = type;
        this.parent = parent;
        this.properties = properties;
        this.classObject = classObject;
        this.intrinsics = intrinsics;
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
        ClassDefinition known = definition;
        if (known == null) {
            known = intrinsics.definitionOf(type);
            definition = known;
        }
        return known;
    }

    /** Nil if the program does not declare the class. */
    public long classObject() {
        return classObject;
    }

    /** The method, own or inherited, that a property calls. */
    public @Nullable BoundMethod method(int property) {
        @Nullable BoundMethod[] methods = methods();
        return property < methods.length ? methods[property] : null;
    }

    private @Nullable BoundMethod[] methods() {
        @Nullable BoundMethod[] known = methodsByProperty;
        if (known == null) {
            known = bindMethods();
            methodsByProperty = known;
        }
        return known;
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
