package tadpole.vm.runtime.jvm;

import java.util.List;
import org.objectweb.asm.Type;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.InterpreterFallbacks;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.TadsObject;

/** An object that a generated class keeps in a static field, so that HotSpot can take it for a constant. */
record Constant<T>(String name, String internalName, String descriptor) implements Expression<T> {
    static final Constant<CallFastPaths> FAST_PATHS = of("FAST_PATHS", CallFastPaths.class);
    static final Constant<InterpreterFallbacks> FALLBACKS = of("FALLBACKS", InterpreterFallbacks.class);
    static final Constant<CallStack> STACK = of("STACK", CallStack.class);
    static final Constant<long[]> VALUES = of("VALUES", long[].class);
    static final Constant<Heap> HEAP = of("HEAP", Heap.class);
    static final Constant<TadsObject> NON_OBJECT = of("NON_OBJECT", TadsObject.class);
    static final Constant<PropertyCell> ABSENT = of("ABSENT", PropertyCell.class);
    static final Constant<Method> METHOD = of("METHOD", Method.class);

    static final List<Constant<?>> ALL =
            List.of(FAST_PATHS, FALLBACKS, STACK, VALUES, HEAP, NON_OBJECT, ABSENT, METHOD);

    /** The class data to define a generated class with, in the order of {@link #ALL}. */
    static Object[] valuesFor(CallFastPaths paths, Method method) {
        return new Object[] {
            paths,
            paths.slow(),
            paths.stack(),
            paths.values(),
            paths.heap(),
            paths.nonObject(),
            PropertyCell.ABSENT,
            method
        };
    }

    private static <T> Constant<T> of(String name, Class<T> type) {
        return new Constant<>(name, Type.getInternalName(type), Type.getDescriptor(type));
    }

    @Override
    public void writeTo(CodeWriter out) {
        out.load(this);
    }
}
