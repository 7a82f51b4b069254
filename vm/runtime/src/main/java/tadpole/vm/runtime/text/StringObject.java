package tadpole.vm.runtime.text;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.ObjectReader;
import tadpole.vm.runtime.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;
import tadpole.vm.runtime.value.Value;

/** An immutable string, from the constant pool or the heap. A TADS character is one 16-bit unit. */
public final class StringObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new StringObject(""), null, () -> MethodTable.EMPTY);

    private String text;

    public StringObject(String text) {
        super(IntrinsicClass.STRING);
        this.text = text;
    }

    public String text() {
        return text;
    }

    @Override
    public String toText(Vm vm) {
        return text;
    }

    @Override
    public long add(Vm vm, long right) {
        return vm.newString(text.concat(Conversions.toText(vm, right)));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        return Value.isString(other) && text.equals(vm.string(other));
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
