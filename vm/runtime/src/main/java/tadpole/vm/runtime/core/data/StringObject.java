package tadpole.vm.runtime.core.data;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An immutable string, from the constant pool or the heap. A TADS character is one 16-bit unit. */
public final class StringObject extends HeapObject {

    private String text;

    public StringObject(String text) {
        super(IntrinsicClass.STRING);
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** A string with the given text: this one, if that will do. */
    public long changedTo(Vm vm, String newText) {
        return newText.equals(text) ? value() : vm.newString(newText);
    }

    /** Like {@link #changedTo}, for the same words in another case or markup. */
    public long rewrittenAs(Vm vm, String newText) {
        return changedTo(vm, vm.text().rewritten(text, newText));
    }

    @Override
    public String toText(Vm vm) {
        return text;
    }

    @Override
    public long add(Vm vm, long right) {
        if (right == Value.NIL) {
            return value();
        } else if (text.isEmpty() && Value.isString(right)) {
            return right;
        }
        return changedTo(vm, vm.text().concat(text, Conversions.toExplicitText(vm, right)));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        if (Value.isString(other)) {
            return text.equals(vm.string(other));
        } else if (Value.isObject(other) && vm.heap().get(other).intrinsicClass() == IntrinsicClass.FILE_NAME) {
            return vm.heap().get(other).isEqualTo(vm, value(), depth);
        }
        CharSequence buffer = charactersOf(vm, other);
        return buffer != null && text.contentEquals(buffer);
    }

    @Override
    public int compareWith(Vm vm, long other) {
        return Value.isString(other) ? text.compareTo(vm.string(other)) : compare(vm, text, other);
    }

    /** The characters of a string or string buffer; null for any other value. */
    public static @Nullable CharSequence charactersOf(Vm vm, long value) {
        if (Value.isString(value)) {
            return vm.string(value);
        }
        return Value.isObject(value) && vm.heap().get(value) instanceof Characters buffer ? buffer.characters() : null;
    }

    /** Orders some text against a string or string buffer. */
    public static int compare(Vm vm, CharSequence left, long right) {
        CharSequence characters = charactersOf(vm, right);
        if (characters == null) {
            throw new Fault(ErrorCode.CANNOT_COMPARE);
        }
        return CharSequence.compare(left, characters);
    }

    @Override
    public boolean isJustData() {
        return true;
    }

    @Override
    public int weight() {
        return 1 + text.length() / 64;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        text = in.text();
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.text(text);
    }
}
