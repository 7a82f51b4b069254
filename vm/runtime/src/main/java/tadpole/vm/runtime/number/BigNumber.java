package tadpole.vm.runtime.number;

import java.math.BigDecimal;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;

/** An immutable decimal number with a precision in digits. */
public final class BigNumber extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new BigNumber(BigDecimal.ZERO, 1), null, () -> MethodTable.EMPTY);

    private BigDecimal decimal;
    private int precision;

    public BigNumber(BigDecimal decimal, int precision) {
        super(IntrinsicClass.BIG_NUMBER);
        this.decimal = decimal;
        this.precision = precision;
    }

    /** The BigNumber for an integer that has overflowed, or that meets a BigNumber in an expression. */
    public static long promote(Vm vm, long integer) {
        BigDecimal decimal = BigDecimal.valueOf(integer);
        return vm.heap().add(new BigNumber(decimal, Math.max(10, decimal.precision())));
    }

    public BigDecimal decimal() {
        return decimal;
    }

    public int precision() {
        return precision;
    }
}
