package tadpole.vm.runtime.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;

/** The functions of an intrinsic function set, numbered from 0 in the order of its declaration. */
public final class FunctionTable {
    private final @Nullable Entry[] entries;

    /**
     * One function.
     *
     * @param prompts whether it waits for the player, and if called afresh from that wait would do nothing twice
     */
    public record Entry(String name, Arity arity, NativeFunction body, boolean prompts) {}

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
            return put(index, new Entry(name, arity, body, false));
        }

        /** See {@link Entry#prompts}. */
        public Builder addPrompt(int index, String name, Arity arity, NativeFunction body) {
            return put(index, new Entry(name, arity, body, true));
        }

        private Builder put(int index, Entry entry) {
            entries = Arrays.copyOf(entries, Math.max(entries.length, index + 1));
            if (entries[index] != null) {
                throw new IllegalArgumentException("two functions have index " + index);
            }
            entries[index] = entry;
            return this;
        }

        public FunctionTable build() {
            return new FunctionTable(entries);
        }
    }
}
