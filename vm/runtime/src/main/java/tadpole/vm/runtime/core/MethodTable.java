package tadpole.vm.runtime.core;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.heap.HeapObject;

/** An intrinsic class's own methods, numbered from 0 in the order of its declaration. */
public final class MethodTable {
    public static final MethodTable EMPTY = new MethodTable(Map.of());

    private final Map<Integer, Entry<?>> entries;

    /** One method. A static one can also be called on the class itself. */
    public record Entry<T extends HeapObject>(
            String name, Arity arity, boolean isStatic, Class<T> receiver, NativeMethod<T> body) {
        public long call(Vm vm, HeapObject self, Args args) {
            return body.call(vm, receiver.cast(self), args);
        }
    }

    private MethodTable(Map<Integer, Entry<?>> entries) {
        this.entries = entries;
    }

    public static <T extends HeapObject> Builder<T> builder(Class<T> receiver) {
        return new Builder<>(receiver);
    }

    public @Nullable Entry<?> get(int index) {
        return entries.get(index);
    }

    /** Rejects a repeated index. The dispatcher checks each arity, so a body holds only behaviour. */
    public static final class Builder<T extends HeapObject> {
        private final Class<T> receiver;
        private final Map<Integer, Entry<?>> entries = new HashMap<>();

        private Builder(Class<T> receiver) {
            this.receiver = receiver;
        }

        public Builder<T> add(int index, String name, Arity arity, NativeMethod<T> body) {
            return put(index, new Entry<>(name, arity, false, receiver, body));
        }

        public Builder<T> addStatic(int index, String name, Arity arity, NativeFunction body) {
            return put(
                    index, new Entry<>(name, arity, true, HeapObject.class, (vm, self, args) -> body.call(vm, args)));
        }

        /** For a method that does one thing when called on the class and another when called on an instance. */
        public Builder<T> addForClassOrInstance(int index, String name, Arity arity, NativeMethod<HeapObject> body) {
            return put(index, new Entry<>(name, arity, true, HeapObject.class, body));
        }

        private Builder<T> put(int index, Entry<?> entry) {
            if (entries.put(index, entry) != null) {
                throw new IllegalArgumentException("two methods have index " + index);
            }
            return this;
        }

        public MethodTable build() {
            return new MethodTable(entries);
        }
    }
}
