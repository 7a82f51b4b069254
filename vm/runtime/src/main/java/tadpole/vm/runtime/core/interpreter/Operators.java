package tadpole.vm.runtime.core.interpreter;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Arithmetic and indexing on any operands: integers, then the intrinsic classes, then the program's overloads. */
final class Operators {
    /** An operator's opcode, its export name, its operand count, and the error for an operand that lacks it. */
    private record Operator(int op, String name, int operands, ErrorCode unsupported) {}

    private static final List<Operator> OPERATORS = List.of(
            new Operator(Op.ADD, "+", 2, ErrorCode.CANNOT_ADD),
            new Operator(Op.SUBTRACT, "-", 2, ErrorCode.CANNOT_SUBTRACT),
            new Operator(Op.MULTIPLY, "*", 2, ErrorCode.CANNOT_MULTIPLY),
            new Operator(Op.DIVIDE, "/", 2, ErrorCode.CANNOT_DIVIDE),
            new Operator(Op.MODULO, "%", 2, ErrorCode.CANNOT_TAKE_REMAINDER),
            new Operator(Op.AND, "&", 2, ErrorCode.CANNOT_AND_BITS),
            new Operator(Op.OR, "|", 2, ErrorCode.CANNOT_OR_BITS),
            new Operator(Op.XOR, "^", 2, ErrorCode.CANNOT_XOR),
            new Operator(Op.SHIFT_LEFT, "<<", 2, ErrorCode.CANNOT_SHIFT_LEFT),
            new Operator(Op.SHIFT_RIGHT, ">>", 2, ErrorCode.CANNOT_SHIFT_RIGHT),
            new Operator(Op.SHIFT_RIGHT_LOGICAL, ">>>", 2, ErrorCode.CANNOT_SHIFT_RIGHT_UNSIGNED),
            new Operator(Op.NEGATE, "negate", 1, ErrorCode.CANNOT_NEGATE),
            new Operator(Op.COMPLEMENT, "~", 1, ErrorCode.CANNOT_INVERT_BITS),
            new Operator(Op.INDEX, "[]", 2, ErrorCode.NOT_INDEXABLE),
            new Operator(Op.SET_INDEX, "[]=", 3, ErrorCode.NOT_INDEXABLE));

    private static final @Nullable Operator[] BY_OPCODE = byOpcode();

    /** The digits of a product that has overflowed: ten for each factor. */
    private static final int PRODUCT_PRECISION = 20;

    private final Vm vm;
    private final CallStack stack;
    private final int[] overloads = new int[Op.LIMIT];

    Operators(Vm vm, CallStack stack) {
        this.vm = vm;
        this.stack = stack;
        for (Operator operator : OPERATORS) {
            overloads[operator.op()] = vm.program().exportedProperty("operator " + operator.name());
        }
    }

    private static @Nullable Operator[] byOpcode() {
        @Nullable Operator[] table = new Operator[Op.LIMIT];
        for (Operator operator : OPERATORS) {
            table[operator.op()] = operator;
        }
        return table;
    }

    static boolean includes(int op) {
        return BY_OPCODE[op] != null;
    }

    /** Replaces the operands on the stack with the result, or opens the frame that will. */
    void apply(int op) {
        Operator operator = Objects.requireNonNull(BY_OPCODE[op]);
        long right = operator.operands() > 1 ? stack.pop() : Value.NIL;
        long left = stack.pop();
        long assigned = operator.operands() > 2 ? stack.pop() : Value.NIL;
        long result = builtIn(op, left, right, assigned);
        if (result != Value.EMPTY) {
            stack.push(result);
        } else {
            startOverload(operator, left, right, assigned);
        }
    }

    /** {@link Value#EMPTY} if the VM itself has no such operator for the left operand. */
    private long builtIn(int op, long left, long right, long assigned) {
        return Value.isReference(left)
                ? onObject(op, vm.heap().get(left), right, assigned)
                : onPrimitive(op, left, right);
    }

    private void startOverload(Operator operator, long left, long right, long assigned) {
        int op = operator.op();
        int overload = overloads[op];
        if (overload == 0
                || !Value.isReference(left)
                || vm.properties().find(vm.heap().get(left), overload) == null) {
            boolean halfLogical = op == Op.XOR && (isTrueOrNil(left) || isTrueOrNil(right));
            throw new Fault(halfLogical ? ErrorCode.HAS_NO_TRUTH_VALUE : operator.unsupported());
        }
        long[] arguments = Arrays.copyOf(new long[] {right, assigned}, operator.operands() - 1);
        stack.push(left);
        stack.enterTask(new Overload(stack.size - 1, overload, arguments), 0);
    }

    private long onObject(int op, HeapObject left, long right, long assigned) {
        return switch (op) {
            case Op.ADD -> left.add(vm, right);
            case Op.SUBTRACT -> left.subtract(vm, right);
            case Op.MULTIPLY -> left.multiply(vm, right);
            case Op.DIVIDE -> left.divide(vm, right);
            case Op.NEGATE -> left.negate(vm);
            case Op.INDEX -> TextLoads.read(vm, left.value(), right, left.index(vm, right));
            case Op.SET_INDEX -> left.assignIndex(vm, right, assigned);
            default -> Value.EMPTY;
        };
    }

    private long onPrimitive(int op, long left, long right) {
        if (op == Op.XOR && isLogical(left) && isLogical(right) && !(Value.isInt(left) && Value.isInt(right))) {
            return Value.ofBoolean(Value.isTruthy(left) != Value.isTruthy(right));
        } else if (!Value.isInt(left) || op == Op.INDEX || op == Op.SET_INDEX) {
            return Value.EMPTY;
        } else if (Value.isInt(right) || op == Op.NEGATE || op == Op.COMPLEMENT) {
            return onIntegers(op, Value.payload(left), Value.payload(right));
        } else if (op != Op.ADD && op != Op.SUBTRACT && op != Op.MULTIPLY && op != Op.DIVIDE) {
            return Value.EMPTY;
        } else if (vm.objectAs(right, BigNumber.class) != null) {
            return onObject(op, vm.heap().get(BigNumber.promote(vm, Value.payload(left))), right, Value.NIL);
        }
        throw new Fault(ErrorCode.NOT_A_NUMBER);
    }

    private static boolean isLogical(long value) {
        return isTrueOrNil(value) || Value.isInt(value);
    }

    private static boolean isTrueOrNil(long value) {
        return value == Value.NIL || value == Value.TRUE;
    }

    private long onIntegers(int op, int left, int right) {
        if ((op == Op.DIVIDE || op == Op.MODULO) && right == 0) {
            throw new Fault(ErrorCode.ZERO_DIVISOR);
        }
        long result =
                switch (op) {
                    case Op.ADD -> (long) left + right;
                    case Op.SUBTRACT -> (long) left - right;
                    case Op.MULTIPLY -> (long) left * right;
                    case Op.DIVIDE -> (long) left / right;
                    case Op.MODULO -> left % right;
                    case Op.AND -> left & right;
                    case Op.OR -> left | right;
                    case Op.XOR -> left ^ right;
                    case Op.SHIFT_LEFT -> left << right;
                    case Op.SHIFT_RIGHT -> left >> right;
                    case Op.SHIFT_RIGHT_LOGICAL -> left >>> right;
                    case Op.NEGATE -> -(long) left;
                    default -> ~left;
                };
        if (result == (int) result) {
            return Value.ofInt((int) result);
        }
        // TADS 3 promotes an overflowing result to BigNumber instead of wrapping.
        return op == Op.MULTIPLY
                ? vm.heap().add(new BigNumber(BigDecimal.valueOf(result), PRODUCT_PRECISION))
                : BigNumber.promote(vm, result);
    }

    /** Calls an operator method of the value in a stack slot, and puts the result in its place. */
    private static final class Overload extends NativeTask {
        private final int slot;
        private final int property;
        private final long[] arguments;

        Overload(int slot, int property, long[] arguments) {
            this.slot = slot;
            this.property = property;
            this.arguments = arguments;
        }

        @Override
        public long step(Vm vm, long result) {
            CallStack stack = vm.interpreter().stack();
            if (result == Value.EMPTY) {
                return vm.callbackMethod(stack.values[slot], property, arguments);
            }
            stack.values[slot] = result;
            return result;
        }

        @Override
        public void markReferences(Marker marker) {
            marker.mark(arguments);
        }
    }
}
