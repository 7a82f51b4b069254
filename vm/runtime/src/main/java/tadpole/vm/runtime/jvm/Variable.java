package tadpole.vm.runtime.jvm;

import java.util.List;
import org.objectweb.asm.Type;
import tadpole.vm.runtime.core.interpreter.CompiledCode;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.TadsObject;

/** A JVM variable of generated code, other than a register. */
record Variable<T>(int index, Type type) implements Expression<T> {
    // The receiver and parameters of CompiledCode.run
    static final Variable<CompiledCode> THIS = of(0, CompiledCode.class);
    static final Variable<Frame> FRAME = of(1, Frame.class);
    static final Variable<Integer> CALLERS_SITE = of(2, int.class);
    static final Variable<Integer> COUNT = of(3, int.class);
    static final Variable<TadsObject> SELF = of(4, TadsObject.class);
    static final Variable<PropertyCell> CALLED = of(5, PropertyCell.class);

    static final Variable<Integer> ORIGIN = of(6, int.class);
    static final Variable<TadsObject> RECEIVER = of(7, TadsObject.class);
    static final Variable<CompiledCode> CALLEE = of(8, CompiledCode.class);

    static final List<Variable<?>> ALL =
            List.of(THIS, FRAME, CALLERS_SITE, COUNT, SELF, CALLED, ORIGIN, RECEIVER, CALLEE);

    /** The generated method, as a call with its own parameters; so they cannot drift from its signature. */
    static final Call<Boolean> RUN = Call.call(CompiledCode::run, THIS, FRAME, CALLERS_SITE, COUNT, SELF, CALLED);

    private static <T> Variable<T> of(int index, Class<T> type) {
        return new Variable<>(index, Type.getType(type));
    }

    boolean isParameter() {
        return index < RUN.arguments().size();
    }

    boolean isInt() {
        return type.getSort() == Type.INT;
    }

    @Override
    public void writeTo(CodeWriter out) {
        out.load(this);
    }
}
