package tadpole.vm.runtime.core.interpreter;

import java.util.BitSet;
import java.util.List;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Program;

/** What generated code knows of the one VM that it runs in. */
final class Linkage {
    private static final List<IntrinsicClass> BUSY_CLASSES = List.of(
            IntrinsicClass.TADS_OBJECT,
            IntrinsicClass.STRING,
            IntrinsicClass.LIST,
            IntrinsicClass.VECTOR,
            IntrinsicClass.LOOKUP_TABLE);

    final CallFastPaths quick;

    /** The one property that is the {@code length} of lists, vectors and strings, or else -1. */
    final int lengthProperty;

    final int ofKindProperty;
    final int iteratorProperty;
    private final BitSet intrinsicMethods = new BitSet();

    Linkage(Program program, CallFastPaths quick) {
        this.quick = quick;
        int length = program.bound(IntrinsicClass.LIST).propertyAt(2);
        boolean alike = length == program.bound(IntrinsicClass.VECTOR).propertyAt(1)
                && length == program.bound(IntrinsicClass.STRING).propertyAt(0);
        lengthProperty = alike ? length : -1;
        ofKindProperty = program.bound(IntrinsicClass.OBJECT).propertyAt(0);
        iteratorProperty = program.bound(IntrinsicClass.COLLECTION).propertyAt(0);
        for (IntrinsicClass busy : BUSY_CLASSES) {
            for (BoundClass type = program.bound(busy); type != null; type = type.parent()) {
                for (int property : type.properties()) {
                    intrinsicMethods.set(property);
                }
            }
        }
    }

    /** Only speed depends on this guess. */
    boolean isLikelyIntrinsic(int property) {
        return intrinsicMethods.get(property);
    }

    int numberOf(int property) {
        return quick.shapes().numberOf(property);
    }
}
