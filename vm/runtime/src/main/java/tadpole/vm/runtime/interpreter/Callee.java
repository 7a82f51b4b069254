package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.value.Value;

/** A function, or a method as one object defines it: all that a new frame must be told, except self and the arguments. */
public final class Callee {
    final Method method;

    /** The method as a property holds it. */
    final long code;

    final long invokee;
    final long definer;
    final int property;

    Callee(Method method, long definer, int property) {
        this.method = method;
        this.definer = definer;
        this.property = property;
        code = Value.of(Value.CODE, method.address());
        invokee = Value.of(Value.FUNCTION, method.address());
    }
}
