package tadpole.vm.runtime.jvm;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.interpreter.OpTable;
import tadpole.vm.runtime.core.object.PropertyNumbers;

/** What generated code is written against: the program, and our helpers. It knows of no VM, and serves any thread. */
final class Linkage {
    private static final List<IntrinsicClass> BUSY_CLASSES = List.of(
            IntrinsicClass.TADS_OBJECT,
            IntrinsicClass.STRING,
            IntrinsicClass.LIST,
            IntrinsicClass.VECTOR,
            IntrinsicClass.LOOKUP_TABLE);

    final OpTable opTable = new OpTable();

    /** The one property that is the {@code length} of lists, vectors and strings, or else -1. */
    final int lengthProperty;

    final int ofKindProperty;
    final int iteratorProperty;
    private final BitSet intrinsicMethods = new BitSet();
    private final PropertyNumbers numbers;
    private final Map<Class<?>, Helper> helpers = new ConcurrentHashMap<>();

    Linkage(Program program) {
        numbers = program.propertyNumbers();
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
        return numbers.numberOf(property);
    }

    /** The method that a reference names. */
    Helper helper(Serializable reference) {
        Helper helper = helpers.get(reference.getClass());
        if (helper == null) {
            helper = Helper.of(reference);
            helpers.put(reference.getClass(), helper);
        }
        return helper;
    }
}
