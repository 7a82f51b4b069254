package tadpole.debugger.origin;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spans of texts, by their Java identity. A turn may make any amount of garbage, so this keeps no text alive. */
final class Shadows {
    private final Map<Key, Spans> spans = new HashMap<>();
    private final ReferenceQueue<CharSequence> collected = new ReferenceQueue<>();

    private static final class Key extends WeakReference<CharSequence> {
        private final int hash;

        Key(CharSequence text, @Nullable ReferenceQueue<CharSequence> queue) {
            super(text, queue);
            hash = System.identityHashCode(text);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            CharSequence text = get();
            return other == this || (other instanceof Key key && text != null && key.refersTo(text));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    @Nullable
    Spans of(CharSequence text) {
        return spans.get(new Key(text, null));
    }

    void put(CharSequence text, Spans origins) {
        for (Reference<?> dead = collected.poll(); dead instanceof Key key; dead = collected.poll()) {
            spans.remove(key);
        }
        spans.put(new Key(text, collected), origins);
    }
}
