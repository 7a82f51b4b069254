package tadpole.vm.runtime.reflection;

import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.MethodTable;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** DynamicFunc, which needs a compiler. */
public final class DynamicFunction {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            null,
            (vm, args) -> {
                throw new Fault(
                        ErrorCode.INTCLS_GENERAL_ERROR, "this version of Tadpole cannot compile code at run time");
            },
            () -> MethodTable.EMPTY);

    private DynamicFunction() {}
}
