package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** The name of a file that lasts no longer than this object. */
public final class TemporaryFile extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(TemporaryFile::new, TemporaryFile::construct, () -> Methods.TABLE);

    /** Null in an object from an image. */
    private @Nullable Path file;

    private TemporaryFile() {
        super(IntrinsicClass.TEMPORARY_FILE);
    }

    private static long construct(Vm vm, Args args) {
        Arity.NONE.check("new TemporaryFile", args.count());
        TemporaryFile temporary = new TemporaryFile();
        temporary.file = Leftovers.of(vm).newTemporary(vm.host());
        temporary.makeTransient();
        return vm.heap().add(temporary);
    }

    Path path() throws IOException {
        if (file == null) {
            throw new IOException("the temporary file belonged to another run");
        }
        return file;
    }

    private long getFilename(Vm vm) {
        return file == null ? Value.NIL : vm.newString(file.toString());
    }

    private long deleteFile(Vm vm) {
        if (file != null) {
            Leftovers.deleteTemporary(vm.host(), file);
        }
        return Value.NIL;
    }

    @Override
    public void released(Vm vm) {
        if (file != null) {
            Leftovers.of(vm).releaseTemporary(vm.host(), file);
        }
    }

    @Override
    public void revertTo(HeapObject saved) {
        file = ((TemporaryFile) saved).file;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        file = null;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        // The name means nothing to another run, so the stored object is empty.
    }

    private static final class Methods {
        static final MethodTable TABLE = MethodTable.builder(TemporaryFile.class)
                .add(0, "getFilename", Arity.NONE, (vm, self, args) -> self.getFilename(vm))
                .add(1, "deleteFile", Arity.NONE, (vm, self, args) -> self.deleteFile(vm))
                .build();
    }
}
