package tadpole.vm.runtime.intrinsics.text;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Characters;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A mutable string. */
public final class StringBufferObject extends HeapObject implements Characters {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            StringBufferObject::new, StringBufferObject::construct, () -> StringBufferMethods.TABLE);

    /** The files' allocation hint. Our own growth is left to StringBuilder, which is never quadratic. */
    private static final int INCREMENT = 256;

    private StringBuilder text = new StringBuilder();

    private StringBufferObject() {
        super(IntrinsicClass.STRING_BUFFER);
    }

    private static long construct(Vm vm, Args args) {
        Arity.between(0, 2).check("new StringBuffer", args.count());
        for (int hint = 0; hint < args.count(); hint++) {
            if (!Value.isInt(args.get(hint))) {
                throw new Fault(ErrorCode.NOT_AN_INTEGER);
            }
        }
        return vm.heap().add(new StringBufferObject());
    }

    /** The contents, for reading only. */
    public CharSequence contents() {
        return text;
    }

    void replace(Vm vm, int start, int end, String replacement) {
        int oldWeight = weight();
        vm.heap().willChange(this);
        vm.text().replace(text, start, end, replacement);
        vm.heap().noteGrowth(this, oldWeight);
    }

    @Override
    public CharSequence characters() {
        return text;
    }

    @Override
    public String toText(Vm vm) {
        return vm.text().finish(text);
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        CharSequence characters = StringObject.charactersOf(vm, other);
        return characters != null && CharSequence.compare(text, characters) == 0;
    }

    @Override
    public int compareWith(Vm vm, long other) {
        return StringObject.compare(vm, text, other);
    }

    @Override
    public int hash(Vm vm, int depth) {
        return new StringObject(text.toString()).hash(vm, depth);
    }

    @Override
    public long index(Vm vm, long index) {
        int offset = offsetAt(BigNumber.rounded(vm, index));
        return vm.newString(vm.text().slice(text, offset, offset + 1));
    }

    @Override
    public long assignIndex(Vm vm, long index, long element) {
        int offset = offsetAt(BigNumber.rounded(vm, index));
        char character = characterOf(vm, element);
        vm.heap().willChange(this);
        vm.text().replace(text, offset, offset + 1, String.valueOf(character));
        return value();
    }

    private static char characterOf(Vm vm, long element) {
        if (Value.isString(element)) {
            return vm.string(element).isEmpty() ? 0 : vm.string(element).charAt(0);
        }
        int code = BigNumber.rounded(vm, element);
        if (code != (char) code) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("there is no character " + code);
        }
        return (char) code;
    }

    /** The offset of the character at an index, which counts back from the end if it is negative. */
    int offsetAt(int position) {
        int offset = position < 0 ? text.length() + position : position - 1;
        if (offset < 0 || offset >= text.length()) {
            throw Fault.indexOutOfRange(position, text.length());
        }
        return offset;
    }

    @Override
    public int weight() {
        return 1 + text.length() / 64;
    }

    @Override
    public StringBufferObject copy() {
        StringBufferObject copy = (StringBufferObject) super.copy();
        copy.text = new StringBuilder(text);
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        text = ((StringBufferObject) saved).text;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        in.skip(2 * Integer.BYTES); // The capacity and the increment.
        int length = in.checkCount(in.int32(), Character.BYTES);
        text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append((char) in.uint16());
        }
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int32(text.length() + INCREMENT);
        out.int32(INCREMENT);
        out.int32(text.length());
        for (int i = 0; i < text.length(); i++) {
            out.int16(text.charAt(i));
        }
    }
}
