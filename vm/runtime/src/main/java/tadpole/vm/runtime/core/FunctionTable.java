package tadpole.vm.runtime.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;

/** The functions of an intrinsic function set, numbered from 0 in the order of its declaration. */
public final class FunctionTable {
    private final @Nullable Entry[] entries;

    /** One function. */
    public record Entry(String name, Arity arity, NativeFunction body) {}

    private FunctionTable(@Nullable Entry[] entries) {
        this.entries = entries;
    }

    public static Builder builder() {
        return new Builder();
    }

    public @Nullable Entry get(int index) {
        return index < entries.length ? entries[index] : null;
    }

    /** Rejects a repeated index. */
    public static final class Builder {
        private @Nullable Entry[] entries = new Entry[0];

        private Builder() {}

        public Builder add(int index, String name, Arity arity, NativeFunction body) {
            entries = Arrays.copyOf(entries, Math.max(entries.length, index + 1));
            if (entries[index] != null) {
                throw new IllegalArgumentException("two functions have index " + index);
            }
            entries[index] = new Entry(name, arity, body);
            return this;
        }

        public FunctionTable build() {
            return new FunctionTable(entries);
        }
    }
}
