package tadpole.debugger.inspect;

import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/**
 * A named argument of a call. A method that declares it copies it to a local as it begins, while the calls that it makes
 * still see the original, so the two are shown and changed as one.
 *
 * @param local null if the method does not declare the argument
 * @param fetch the index of the instruction that asks for it
 */
record NamedParameter(Vm vm, Frame frame, String name, DebugTable.@Nullable Variable local, int fetch) {
    static NamedParameter of(Vm vm, Frame frame, String name) {
        DebugTable table = frame.method().debugTable();
        int fetch = fetchOf(vm, frame, name);
        // Parameters are in the method's first scope.
        DebugTable.Variable local = fetch < 0 || table.scopeAt(frame.offset()) == 0
                ? null
                : table.visibleIn(1).stream()
                        .filter(variable -> variable.name().equals(name) && !variable.parameter())
                        .findFirst()
                        .orElse(null);
        return new NamedParameter(vm, frame, name, local, fetch);
    }

    /** Debug records do not mark named parameters, but only the code that fetches one has its name as a string. */
    private static int fetchOf(Vm vm, Frame frame, String name) {
        long[] instructions = frame.method().decoded().instructions;
        for (int index = 0; index + 1 < instructions.length; index++) {
            if (Op.op(instructions[index]) == Op.PUSH && Op.op(instructions[index + 1]) == Op.CALL_BUILTIN) {
                long pushed = Op.constant(instructions[index]);
                if (Value.isString(pushed) && vm.string(pushed).equals(name)) {
                    return index;
                }
            }
        }
        return -1;
    }

    long get() {
        return local != null && frame.instruction() > fetch
                ? frame.get(vm, local)
                : frame.namedArguments().getOrDefault(name, Value.NIL);
    }

    void set(long value) {
        frame.setNamedArgument(name, value);
        if (local != null) {
            frame.set(vm, local, value);
        }
    }
}
