package tadpole.vm.runtime.text;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.ObjectReader;
import tadpole.vm.runtime.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.value.Value;

/** An immutable string, from the constant pool or the heap. A TADS character is one 16-bit unit. */
public final class StringObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new StringObject(""), null, () -> StringMethods.TABLE);

    private String text;

    public StringObject(String text) {
        super(IntrinsicClass.STRING);
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** A string with the given text: this one, if that will do. */
    long changedTo(Vm vm, String newText) {
        return newText.equals(text) ? value() : vm.newString(newText);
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
        return changedTo(vm, text.concat(Conversions.toExplicitText(vm, right)));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        if (Value.isString(other)) {
            return text.equals(vm.string(other));
        } else if (Value.isObject(other) && vm.heap().get(other).intrinsicClass() == IntrinsicClass.FILE_NAME) {
            return vm.heap().get(other).isEqualTo(vm, value(), depth);
        }
        CharSequence buffer = StringBufferObject.charactersOf(vm, other);
        return buffer != null && text.contentEquals(buffer);
    }

    @Override
    public int compareWith(Vm vm, long other) {
        return Value.isString(other) ? text.compareTo(vm.string(other)) : StringBufferObject.compare(vm, text, other);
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
