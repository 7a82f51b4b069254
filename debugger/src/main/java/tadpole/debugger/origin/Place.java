package tadpole.debugger.origin;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.Value;

/** Where a turn got a string. Compilers merge equal constants, so the string itself does not tell. */
sealed interface Place {
    /** An instruction of the image, by its method's address and its offset. */
    record Code(int method, int offset) implements Place {}

    /**
     * A property or element that held a constant when the turn began.
     *
     * @param holder the object's serial
     * @param key a string's text, or any other value
     */
    record Slot(long holder, Object key) implements Place {
        static Slot of(Vm vm, HeapObject holder, long key) {
            return new Slot(holder.serial(), Value.isString(key) ? vm.string(key) : (Object) key);
        }

        int objectId() {
            return (int) holder;
        }

        /** 0 for an element. */
        int property() {
            return key instanceof Long value && Value.tag(value) == Value.PROPERTY ? Value.payload(value) : 0;
        }
    }

    /** A string that an earlier turn put together, and the slot that it was read from, if that was seen. */
    record Made(long serial, @Nullable Slot slot) implements Place {}

    /** What a StringBuffer held when the turn began. */
    record Buffer(long serial) implements Place {}

    /** The turn was not seen to fetch or make the string. */
    record Unseen() implements Place {}
}
