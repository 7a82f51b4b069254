package tadpole.vm.runtime.core.interpreter;

import static tadpole.vm.runtime.core.interpreter.OperatorFastPaths.UNKNOWN;

import tadpole.vm.runtime.code.MethodDecoder;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.value.Value;

/** Interprets the easy cases of the instructions that stay within a frame. Nothing here fails or calls. */
final class SimpleInstructions {
    private final Heap heap;
    private final CallStack stack;

    SimpleInstructions(Heap heap, CallStack stack) {
        this.heap = heap;
        this.stack = stack;
    }

    /**
     * Starts with an instruction that the innermost frame has just fetched. Returns the first one that it cannot finish,
     * which is likewise fetched and not begun.
     */
    long run(Frame frame, long first) {
        long[] values = stack.values;
        long[] code = frame.method.code;
        int pc = frame.pc;
        int base = frame.base;
        int sp = stack.size;
        long r0 = stack.result;
        long instruction = first;

        running:
        for (; ; instruction = code[pc++]) {
            switch (Op.op(instruction)) {
                case Op.PUSH -> values[sp++] = Op.constant(instruction);
                case Op.GET_LOCAL -> values[sp++] = values[base + Op.large(instruction)];
                case Op.SET_LOCAL -> values[base + Op.large(instruction)] = values[--sp];
                case Op.SET_LOCAL_R0 -> values[base + Op.large(instruction)] = r0;
                case Op.ADD_TO_LOCAL -> {
                    int slot = base + Op.smallSlot(instruction);
                    long sum = OperatorFastPaths.sum(values[slot], Value.ofInt(Op.large(instruction)));
                    if (sum != UNKNOWN) {
                        values[slot] = sum;
                        pc += MethodDecoder.GENERAL_ADD_LENGTH;
                    }
                }
                case Op.GET_R0 -> values[sp++] = r0;
                case Op.PUSH_SELF -> values[sp++] = frame.self;
                case Op.PUSH_INVOKEE -> values[sp++] = frame.invokee;
                case Op.SET_SELF -> frame.self = values[--sp];
                case Op.PICK -> {
                    values[sp] = values[sp - 1 - Op.large(instruction)];
                    sp++;
                }
                case Op.DISCARD -> sp -= Op.large(instruction);
                case Op.SWAP -> {
                    long moved = values[sp - 1 - Op.small(instruction)];
                    values[sp - 1 - Op.small(instruction)] = values[sp - 1 - Op.large(instruction)];
                    values[sp - 1 - Op.large(instruction)] = moved;
                }

                case Op.ADD, Op.SUBTRACT -> {
                    long result = additive(instruction, values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = result;
                }
                case Op.MULTIPLY, Op.DIVIDE, Op.MODULO, Op.AND, Op.OR -> {
                    long result = arithmetic(Op.op(instruction), values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = result;
                }
                case Op.INDEX -> {
                    long element = OperatorFastPaths.element(heap, values[sp - 2], values[sp - 1]);
                    if (element == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = element;
                }
                case Op.NOT -> values[sp - 1] = OperatorFastPaths.not(values[sp - 1]);
                case Op.EQUALS, Op.COMPARE -> {
                    long result = comparison(instruction, values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = result;
                }
                case Op.JUMP_EQUALS, Op.JUMP_COMPARE -> {
                    long result = comparison(instruction, values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    sp -= 2;
                    if (result != Value.NIL) {
                        pc = Op.large(instruction);
                    }
                }
                case Op.JUMP -> pc = Op.large(instruction);
                case Op.JUMP_TRUE, Op.JUMP_FALSE -> {
                    if (Value.isTruthy(values[--sp]) == (Op.op(instruction) == Op.JUMP_TRUE)) {
                        pc = Op.large(instruction);
                    }
                }
                case Op.JUMP_KEEP_TRUE, Op.JUMP_KEEP_FALSE -> {
                    if (Value.isTruthy(values[sp - 1]) == (Op.op(instruction) == Op.JUMP_KEEP_TRUE)) {
                        pc = Op.large(instruction);
                    } else {
                        sp--;
                    }
                }
                case Op.JUMP_NIL, Op.JUMP_NOT_NIL -> {
                    if (jumpsOnNil(instruction, values[--sp])) {
                        pc = Op.large(instruction);
                    }
                }
                case Op.JUMP_R0_TRUE, Op.JUMP_R0_FALSE -> {
                    if (Value.isTruthy(r0) == (Op.op(instruction) == Op.JUMP_R0_TRUE)) {
                        pc = Op.large(instruction);
                    }
                }
                case Op.PROPERTY,
                        Op.PROPERTY_OF_SELF,
                        Op.PROPERTY_OF_LOCAL,
                        Op.PROPERTY_OF_R0,
                        Op.PROPERTY_OF_OBJECT -> {
                    long value = data(frame, instruction, sp, r0);
                    if (value == UNKNOWN) {
                        break running;
                    }
                    r0 = value;
                    sp -= Op.op(instruction) == Op.PROPERTY ? 1 : 0;
                }
                case Op.SET_PROPERTY_OF_SELF -> {
                    if (!OperatorFastPaths.assign(heap, frame.self, Op.small(instruction), values[sp - 1])) {
                        break running;
                    }
                    sp--;
                }
                default -> {
                    break running;
                }
            }
        }
        frame.pc = pc;
        stack.size = sp;
        stack.result = r0;
        return instruction;
    }

    private static long arithmetic(int op, long left, long right) {
        return switch (op) {
            case Op.MULTIPLY -> OperatorFastPaths.product(left, right);
            case Op.DIVIDE -> OperatorFastPaths.quotient(left, right);
            case Op.MODULO -> OperatorFastPaths.remainder(left, right);
            case Op.AND -> OperatorFastPaths.and(left, right);
            default -> OperatorFastPaths.or(left, right);
        };
    }

    private long data(Frame frame, long instruction, int sp, long r0) {
        if (Op.count(instruction) != 0 || Op.small(instruction) == Op.PROPERTY_FROM_STACK) {
            return UNKNOWN;
        }
        long target =
                switch (Op.op(instruction)) {
                    case Op.PROPERTY -> stack.values[sp - 1];
                    case Op.PROPERTY_OF_SELF -> frame.self;
                    case Op.PROPERTY_OF_LOCAL -> stack.values[frame.base + Op.large(instruction)];
                    case Op.PROPERTY_OF_R0 -> r0;
                    default -> Value.ofObject(Op.large(instruction));
                };
        return OperatorFastPaths.data(heap, target, Op.small(instruction));
    }

    private long comparison(long instruction, long left, long right) {
        return Op.op(instruction) == Op.EQUALS || Op.op(instruction) == Op.JUMP_EQUALS
                ? OperatorFastPaths.equal(heap, Op.count(instruction), left, right)
                : OperatorFastPaths.compare(Op.count(instruction), left, right);
    }

    private static long additive(long instruction, long left, long right) {
        return Op.op(instruction) == Op.ADD
                ? OperatorFastPaths.sum(left, right)
                : OperatorFastPaths.difference(left, right);
    }

    private static boolean jumpsOnNil(long jump, long value) {
        return (value == Value.NIL) == (Op.op(jump) == Op.JUMP_NIL);
    }
}
