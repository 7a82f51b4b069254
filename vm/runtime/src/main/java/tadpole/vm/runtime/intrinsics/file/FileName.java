package tadpole.vm.runtime.intrinsics.file;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A file's name in the local syntax. Immutable. */
public final class FileName extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new FileName("", 0), FileName::construct, () -> FileNameMethods.TABLE);

    private String name;
    private int specialId;

    private FileName(String name, int specialId) {
        super(IntrinsicClass.FILE_NAME);
        this.name = name;
        this.specialId = specialId;
    }

    static long create(Vm vm, String name) {
        return vm.heap().add(new FileName(name, 0));
    }

    private static long construct(Vm vm, Args args) {
        Arity.between(0, 2).check("new FileName", args.count());
        if (args.count() == 0) {
            return create(vm, ".");
        } else if (args.count() == 2) {
            return create(vm, LocalNames.HERE.join(nameIn(vm, args.get(0)), nameIn(vm, args.get(1))));
        } else if (BigNumber.isNumber(vm, args.get(0))) {
            int id = BigNumber.rounded(vm, args.get(0));
            return vm.heap().add(new FileName(FileAccess.specialPath(vm, id).toString(), id));
        }
        return create(vm, nameIn(vm, args.get(0)));
    }

    /** The name in a value that has to be a string or a FileName. */
    static String nameIn(Vm vm, long value) {
        String name = nameOrNull(vm, value);
        if (name == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a file name is a string or a FileName");
        }
        return name;
    }

    private static @Nullable String nameOrNull(Vm vm, long value) {
        FileName fileName = vm.objectAs(value, FileName.class);
        return fileName != null ? fileName.name : Value.isString(value) ? vm.string(value) : null;
    }

    public String name() {
        return name;
    }

    /** The number of the special file that this stands for, or 0. */
    int specialId() {
        return specialId;
    }

    @Override
    public long add(Vm vm, long right) {
        String element = nameOrNull(vm, right);
        return element == null ? Value.EMPTY : create(vm, LocalNames.HERE.join(name, element));
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        String otherName = nameOrNull(vm, other);
        return otherName != null && LocalNames.HERE.key(name).equals(LocalNames.HERE.key(otherName));
    }

    @Override
    public int hash(Vm vm, int depth) {
        return LocalNames.HERE.key(name).chars().sum() & 0xFFFF;
    }

    @Override
    public String toText(Vm vm) {
        return name;
    }

    @Override
    public void revertTo(HeapObject saved) {
        name = ((FileName) saved).name;
        specialId = ((FileName) saved).specialId;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        specialId = in.int32();
        name = specialId == 0
                ? LocalNames.HERE.fromUniversal(in.text())
                : FileAccess.specialPath(vm, specialId).toString();
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int32(specialId);
        if (specialId == 0) {
            out.text(LocalNames.HERE.toUniversal(name));
        }
    }
}
