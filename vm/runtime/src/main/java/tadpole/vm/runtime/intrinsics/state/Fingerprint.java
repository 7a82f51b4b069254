package tadpole.vm.runtime.intrinsics.state;

import java.util.zip.CRC32;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.DataHolders;

/** A checksum of a VM's heap, stack and clock, by which two passes over a run can be compared. */
public final class Fingerprint {
    private Fingerprint() {}

    public static long of(Vm vm) {
        return vm.look(() -> checksum(vm));
    }

    private static long checksum(Vm vm) {
        ObjectWriter out = new ObjectWriter(DataHolders::encode);
        out.int32((int) vm.interpreter().position());
        out.int32((int) vm.heap().allowance());
        for (int id = 1; id < vm.heap().limit(); id++) {
            HeapObject object = vm.heap().withId(id);
            if (object != null) {
                out.int32(id);
                addContents(vm, object, out);
            }
        }
        for (Frame frame : vm.interpreter().stack().frames()) {
            out.int32(frame.method().address());
            out.int32(frame.instruction());
            out.value(frame.context().self());
            out.values(frame.arguments(), frame.arguments().length);
            out.values(frame.locals(), frame.locals().length);
        }
        CRC32 checksum = new CRC32();
        checksum.update(out.toByteArray());
        return checksum.getValue();
    }

    private static void addContents(Vm vm, HeapObject object, ObjectWriter out) {
        try {
            object.writeSaved(vm, out);
        } catch (FormatException tooLargeToSave) {
            out.int32(object.weight());
        }
    }
}
