package tadpole.vm.runtime.intrinsics.general;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.object.ObjectMethods;
import tadpole.vm.runtime.intrinsics.regex.RexFunctions;
import tadpole.vm.runtime.intrinsics.state.StateFunctions;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The table of the tads-gen function set, and its simplest functions. */
public final class GeneralFunctions {
    public static final FunctionTable TABLE = table();

    /** Beyond this, a repeat count is a mistake that would only exhaust the memory. */
    static final int LONGEST_RESULT = 1 << 26;

    private GeneralFunctions() {}

    private static FunctionTable table() {
        FunctionTable.Builder functions = FunctionTable.builder();
        functions.add(0, "dataType", Arity.exactly(1), (vm, args) -> Value.ofInt(Value.typeCode(args.get(0))));
        functions.add(1, "getArg", Arity.exactly(1), GeneralFunctions::getArg);
        functions.add(2, "firstObj", Arity.between(0, 2), ObjectWalk::first);
        functions.add(3, "nextObj", Arity.between(1, 3), ObjectWalk::next);
        functions.add(4, "randomize", Arity.between(0, 2), RandomFunctions::randomize);
        functions.add(5, "rand", Arity.atLeast(0), RandomFunctions::rand);
        functions.add(6, "toString", Arity.between(1, 3), GeneralFunctions::toText);
        functions.add(7, "toInteger", Arity.between(1, 2), Numbers::toInteger);
        functions.add(8, "getTime", Arity.between(0, 1), TimeFunctions::getTime);
        functions.add(13, "savepoint", Arity.NONE, GeneralFunctions::savepoint);
        functions.add(
                14, "undo", Arity.NONE, (vm, args) -> Value.ofBoolean(vm.heap().undo()));
        functions.add(18, "max", Arity.atLeast(1), (vm, args) -> extreme(vm, args, 1));
        functions.add(19, "min", Arity.atLeast(1), (vm, args) -> extreme(vm, args, -1));
        functions.add(20, "makeString", Arity.between(1, 2), GeneralFunctions::makeString);
        functions.add(21, "getFuncParams", Arity.exactly(1), GeneralFunctions::getFuncParams);
        functions.add(22, "toNumber", Arity.between(1, 2), Numbers::toNumber);
        functions.add(23, "sprintf", Arity.atLeast(1), Sprintf::call);
        functions.add(24, "makeList", Arity.between(1, 2), GeneralFunctions::makeList);
        functions.add(25, "abs", Arity.exactly(1), Numbers::abs);
        functions.add(26, "sgn", Arity.exactly(1), Numbers::sign);
        functions.add(27, "concat", Arity.atLeast(0), GeneralFunctions::concat);
        StateFunctions.addTo(functions);
        RexFunctions.addTo(functions);
        return functions.build();
    }

    private static long getArg(Vm vm, Args args) {
        int index = args.integer(0);
        Frame caller = vm.interpreter().stack().innermost();
        long[] arguments = caller == null ? new long[0] : caller.arguments();
        if (index < 1 || index > arguments.length) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("there is no argument " + index + " of " + arguments.length);
        }
        return arguments[index - 1];
    }

    private static long toText(Vm vm, Args args) {
        int radix = Numbers.radix(vm, args);
        if (args.has(2) && args.get(2) != Value.TRUE) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("toString takes true or nil for the sign");
        }
        boolean signed = args.count() > 2 ? args.has(2) : radix == 10;
        long value = args.get(0);
        return Value.isString(value) ? value : vm.newString(Conversions.toExplicitText(vm, value, radix, signed));
    }

    private static long savepoint(Vm vm, Args args) {
        vm.heap().savepoint();
        return Value.NIL;
    }

    /** The first of the greatest values, or with a negative direction the first of the least. */
    private static long extreme(Vm vm, Args args, int direction) {
        long best = args.get(0);
        long[] list = args.count() == 1 ? vm.elements(best) : null;
        if (list != null) {
            if (list.length == 0) {
                throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the list is empty");
            }
            best = list[0];
        }
        for (int i = 1; i < (list == null ? args.count() : list.length); i++) {
            long candidate = list == null ? args.get(i) : list[i];
            if (Integer.signum(vm.compare(candidate, best)) == direction) {
                best = candidate;
            }
        }
        return best;
    }

    private static long makeString(Vm vm, Args args) {
        int count = repeatCount(args);
        String unit = charactersOf(vm, args.get(0));
        if ((long) count * unit.length() > LONGEST_RESULT) {
            throw new Fault(ErrorCode.OVERSIZED_STRING);
        }
        return vm.newString(unit.repeat(count));
    }

    private static String charactersOf(Vm vm, long value) {
        if (Value.isString(value)) {
            return vm.string(value);
        }
        long[] codes = Value.isInt(value) ? new long[] {value} : vm.elements(value);
        if (codes == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        }
        char[] characters = new char[codes.length];
        for (int i = 0; i < codes.length; i++) {
            if (!Value.isInt(codes[i])) {
                throw new Fault(ErrorCode.NOT_AN_INTEGER);
            }
            characters[i] = (char) Value.payload(codes[i]);
        }
        return new String(characters);
    }

    private static long makeList(Vm vm, Args args) {
        int count = repeatCount(args);
        if (count > LONGEST_RESULT) {
            throw new Fault(ErrorCode.OVERSIZED_LIST);
        }
        long[] elements = new long[count];
        Arrays.fill(elements, args.get(0));
        return vm.newList(elements);
    }

    private static int repeatCount(Args args) {
        int count = args.count() > 1 ? args.integer(1) : 1;
        if (count < 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the repeat count is " + count);
        }
        return count;
    }

    private static long getFuncParams(Vm vm, Args args) {
        return ObjectMethods.describe(vm, vm.arityOf(args.get(0)));
    }

    private static long concat(Vm vm, Args args) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < args.count(); i++) {
            vm.text().append(text, Conversions.toText(vm, args.get(i)));
        }
        return vm.newString(vm.text().finish(text));
    }
}
