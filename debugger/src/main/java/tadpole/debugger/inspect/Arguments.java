package tadpole.debugger.inspect;

import java.util.BitSet;
import java.util.List;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** A method keeps an optional parameter, and one that a closure uses, elsewhere than in the place where it was passed. */
final class Arguments {
    private Arguments() {}

    /** A call's arguments as its parameters hold them now. */
    static long[] of(Vm vm, Frame frame) {
        long[] arguments = frame.arguments();
        long[] code = frame.method().decoded().instructions;
        Arity arity = frame.method().arity();
        int declared = Math.min(arguments.length, arity.required() + arity.optional());
        BitSet seen = new BitSet();
        for (int index = 0; index < frame.instruction() && seen.cardinality() < declared; index++) {
            int argument = pushedBy(vm, code, index);
            if (argument >= 0 && argument < declared && !seen.get(argument)) {
                seen.set(argument);
                int store = Op.op(code[index + 1]) == Op.JUMP ? Op.large(code[index + 1]) : index + 1;
                long moved = store < frame.instruction() ? storedBy(vm, frame, store, argument) : Value.EMPTY;
                arguments[argument] = moved == Value.EMPTY ? arguments[argument] : moved;
            }
        }
        return arguments;
    }

    /** The argument that an instruction pushes, or a negative number. t3make fetches an optional one with getArg. */
    private static int pushedBy(Vm vm, long[] code, int index) {
        if (Op.op(code[index]) == Op.GET_LOCAL) {
            return ~Op.large(code[index]);
        }
        boolean isFetched = index >= 2
                && Op.op(code[index]) == Op.GET_R0
                && Op.op(code[index - 1]) == Op.CALL_BUILTIN
                && Op.op(code[index - 2]) == Op.PUSH
                && vm.program().names().valueOf("getArg") == Value.of(Value.BUILTIN, Op.large(code[index - 1]));
        return isFetched ? Op.large(code[index - 2]) - 1 : -1;
    }

    /** The value of the parameter that the code at an index gives an argument to, or else {@link Value#EMPTY}. */
    private static long storedBy(Vm vm, Frame frame, int index, int argument) {
        long[] code = frame.method().decoded().instructions;
        boolean isCaptured = index + 2 < code.length
                && Op.op(code[index]) == Op.GET_LOCAL
                && Op.op(code[index + 1]) == Op.PUSH
                && Op.op(code[index + 2]) == Op.SET_INDEX;
        if (!isCaptured && Op.op(code[index]) != Op.SET_LOCAL) {
            return Value.EMPTY;
        }
        DebugTable table = frame.method().debugTable();
        List<DebugTable.Variable> variables = table.visibleIn(table.scopeAt(frame.offset()));
        int contextIndex = isCaptured ? Op.large(code[index + 1]) : 0;
        long value = Value.EMPTY;
        for (DebugTable.Variable variable : variables) {
            if (variable.parameter() && variable.contextIndex() == 0) {
                if (variable.slot() == argument) {
                    return Value.EMPTY;
                }
            } else if (variable.slot() == Op.large(code[index]) && variable.contextIndex() == contextIndex) {
                value = frame.get(vm, variable);
            }
        }
        return value;
    }
}
