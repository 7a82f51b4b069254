package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.ListObject;
import tadpole.vm.runtime.collection.VectorObject;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.object.Lineage;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * The hot loop. It keeps the registers in Java locals and handles the common case of the common instructions; anything
 * else goes to {@link GeneralInstructions}, with the registers written back first.
 */
final class DispatchLoop {
    private static final long BOTH_INTEGERS = Value.INTEGER * 0x1_0000_0001L;

    private final Vm vm;
    private final Heap heap;
    private final Methods methods;
    private final CallStack stack;
    private final Invoker invoker;
    private final GeneralInstructions general;
    private final Unwinder unwinder;
    private final Clock clock;

    DispatchLoop(Vm vm, CallStack stack, Invoker invoker, Unwinder unwinder, Clock clock) {
        this.vm = vm;
        this.heap = vm.heap();
        this.methods = vm.methods();
        this.stack = stack;
        this.invoker = invoker;
        this.general = new GeneralInstructions(vm, stack, invoker);
        this.unwinder = unwinder;
        this.clock = clock;
    }

    /** Runs until the stack is back at depth {@code floor}. Returns an exception that got that far, or else nil. */
    long run(int floor) {
        long[] values = stack.values;
        boolean trapTaken = false;
        frames:
        while (stack.top.depth > floor) {
            Frame frame = stack.top;
            long[] code = frame.method.code;
            int pc = frame.pc;
            int base = frame.base;
            int sp = stack.size;
            long r0 = stack.result;
            long instruction = trapTaken ? frame.method.instructions[pc++] : code[pc++];
            trapTaken = false;

            // In the switch, "continue" goes on to the next instruction, "break common" gives this one to the general
            // path, and falling out evaluates a property of the target.
            common:
            for (; ; instruction = code[pc++]) {
                long target;
                switch (Op.op(instruction)) {
                    case Op.PUSH -> {
                        values[sp++] = Op.constant(instruction);
                        continue;
                    }
                    case Op.GET_LOCAL -> {
                        values[sp++] = values[base + Op.large(instruction)];
                        continue;
                    }
                    case Op.SET_LOCAL -> {
                        values[base + Op.large(instruction)] = values[--sp];
                        continue;
                    }
                    case Op.SET_LOCAL_R0 -> {
                        values[base + Op.large(instruction)] = r0;
                        continue;
                    }
                    case Op.ADD_TO_LOCAL -> {
                        int slot = base + Op.smallSlot(instruction);
                        long sum = (long) Value.payload(values[slot]) + Op.large(instruction);
                        if (Value.isInt(values[slot]) && sum == (int) sum) {
                            values[slot] = Value.ofInt((int) sum);
                            pc += Op.GENERAL_ADD_LENGTH;
                        }
                        continue;
                    }
                    case Op.GET_R0 -> {
                        values[sp++] = r0;
                        continue;
                    }
                    case Op.PUSH_SELF -> {
                        values[sp++] = frame.self;
                        continue;
                    }
                    case Op.PUSH_INVOKEE -> {
                        values[sp++] = frame.invokee;
                        continue;
                    }
                    case Op.PICK -> {
                        values[sp] = values[sp - 1 - Op.large(instruction)];
                        sp++;
                        continue;
                    }
                    case Op.DISCARD -> {
                        sp -= Op.large(instruction);
                        continue;
                    }
                    case Op.SWAP -> {
                        long moved = values[sp - 1 - Op.small(instruction)];
                        values[sp - 1 - Op.small(instruction)] = values[sp - 1 - Op.large(instruction)];
                        values[sp - 1 - Op.large(instruction)] = moved;
                        continue;
                    }
                    case Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MODULO, Op.AND, Op.OR -> {
                        long result = arithmetic(Op.op(instruction), values[sp - 2], values[sp - 1]);
                        if (result != (int) result) {
                            break common;
                        }
                        values[--sp - 1] = Value.ofInt((int) result);
                        continue;
                    }
                    case Op.INDEX -> {
                        long element = element(values[sp - 2], values[sp - 1]);
                        if (element == Value.EMPTY) {
                            break common;
                        }
                        values[--sp - 1] = element;
                        continue;
                    }
                    case Op.NOT -> {
                        values[sp - 1] = Value.ofBoolean(!Value.isTruthy(values[sp - 1]));
                        continue;
                    }
                    case Op.BOOLIZE -> {
                        long value = values[sp - 1];
                        if (Value.tag(value) > Value.TRUE_TAG && Value.tag(value) != Value.ENUM) {
                            break common;
                        }
                        values[sp - 1] = Value.ofBoolean(Value.isTruthy(value));
                        continue;
                    }
                    case Op.EQUALS, Op.COMPARE, Op.JUMP_EQUALS, Op.JUMP_COMPARE -> {
                        suspend(frame, pc, sp, r0);
                        sp -= 2;
                        boolean holds = holds(instruction, values[sp], values[sp + 1]);
                        if (Op.op(instruction) < Op.JUMP_EQUALS) {
                            values[sp++] = Value.ofBoolean(holds);
                        } else if (holds) {
                            pc = Op.large(instruction);
                        }
                        continue;
                    }
                    case Op.JUMP -> {
                        pc = Op.large(instruction);
                        continue;
                    }
                    case Op.JUMP_TRUE -> {
                        pc = Value.isTruthy(values[--sp]) ? Op.large(instruction) : pc;
                        continue;
                    }
                    case Op.JUMP_FALSE -> {
                        pc = Value.isTruthy(values[--sp]) ? pc : Op.large(instruction);
                        continue;
                    }
                    case Op.JUMP_KEEP_TRUE, Op.JUMP_KEEP_FALSE -> {
                        if (Value.isTruthy(values[sp - 1]) == (Op.op(instruction) == Op.JUMP_KEEP_TRUE)) {
                            pc = Op.large(instruction);
                        } else {
                            sp--;
                        }
                        continue;
                    }
                    case Op.JUMP_NIL -> {
                        pc = values[--sp] == Value.NIL ? Op.large(instruction) : pc;
                        continue;
                    }
                    case Op.JUMP_NOT_NIL -> {
                        pc = values[--sp] != Value.NIL ? Op.large(instruction) : pc;
                        continue;
                    }
                    case Op.JUMP_R0_TRUE -> {
                        pc = Value.isTruthy(r0) ? Op.large(instruction) : pc;
                        continue;
                    }
                    case Op.JUMP_R0_FALSE -> {
                        pc = Value.isTruthy(r0) ? pc : Op.large(instruction);
                        continue;
                    }
                    case Op.JUMP_SUBROUTINE -> {
                        values[sp++] = Value.ofInt(pc);
                        pc = Op.large(instruction);
                        continue;
                    }
                    case Op.NEXT -> {
                        suspend(frame, pc, sp, r0);
                        long iterator = values[base + Op.small(instruction)];
                        long next =
                                Value.isObject(iterator) ? heap.get(iterator).nextValue(vm) : Value.EMPTY;
                        if (next == Value.EMPTY) {
                            pc = Op.large(instruction);
                        } else {
                            values[sp++] = next;
                        }
                        continue;
                    }
                    case Op.TICK -> {
                        if (clock.tick()) {
                            suspend(frame, pc, sp, r0);
                            clock.poll();
                            continue frames;
                        }
                        continue;
                    }
                    case Op.RETURN, Op.RETURN_R0 -> {
                        Frame caller = frame.caller;
                        if (frame.watched || caller == null) {
                            break common;
                        }
                        // The caller is above the floor, since only a task's frame lies directly on it.
                        r0 = Op.op(instruction) == Op.RETURN ? values[sp - 1] : r0;
                        sp = base - frame.argumentCount;
                        frame = caller;
                        stack.top = caller;
                        code = caller.method.code;
                        pc = caller.pc;
                        base = caller.base;
                        continue;
                    }
                    case Op.THROW -> {
                        suspend(frame, pc, sp, r0);
                        long exception = values[sp - 1];
                        if (!Value.isObject(exception)) {
                            throw new Fault(ErrorCode.OBJ_VAL_REQD);
                        }
                        vm.debugHook().throwing(exception);
                        if (!unwinder.unwind(exception, floor)) {
                            return exception;
                        }
                        continue frames;
                    }
                    case Op.TRAP -> {
                        suspend(frame, pc, sp, r0);
                        vm.debugHook().trapped(frame);
                        frame.pc--;
                        trapTaken = true;
                        continue frames;
                    }
                    case Op.SET_PROPERTY_OF_SELF -> {
                        if (!Value.isObject(frame.self) || !(heap.get(frame.self) instanceof TadsObject object)) {
                            break common;
                        }
                        suspend(frame, pc, sp, r0);
                        object.set(heap, Op.small(instruction), values[--sp]);
                        // A debugger that stopped at the write may have changed the traps.
                        code = frame.method.code;
                        continue;
                    }
                    case Op.PROPERTY -> target = values[sp - 1];
                    case Op.PROPERTY_OF_SELF -> target = frame.self;
                    case Op.PROPERTY_OF_LOCAL -> target = values[base + Op.large(instruction)];
                    case Op.PROPERTY_OF_R0 -> target = r0;
                    case Op.PROPERTY_OF_OBJECT -> target = Value.of(Value.OBJECT, Op.large(instruction));
                    default -> {
                        break common;
                    }
                }

                int property = Op.small(instruction);
                if (property == Op.PROPERTY_FROM_STACK
                        || !Value.isObject(target)
                        || !(heap.get(target) instanceof TadsObject object)) {
                    break;
                }
                TadsObject definer = object;
                int slot = object.slotOf(property);
                if (slot < 0) {
                    long place = object.lineage().placeOf(heap, property);
                    if (place == Lineage.NOWHERE) {
                        break;
                    }
                    definer = Lineage.definerAt(heap, place);
                    slot = Lineage.slotAt(place);
                }
                long value = definer.valueAt(slot);
                int consumed = Op.op(instruction) == Op.PROPERTY ? 1 : 0;
                if (Value.isData(value) && Op.count(instruction) == 0) {
                    sp -= consumed;
                    r0 = value;
                    continue;
                } else if (Value.tag(value) != Value.CODE) {
                    break;
                }
                frame.pc = pc;
                stack.size = sp - consumed;
                int address = Value.payload(value);
                invoker.enter(
                        methods.at(address),
                        Op.count(instruction),
                        target,
                        target,
                        definer.value(),
                        property,
                        Value.of(Value.FUNCTION, address));
                if (clock.tick()) {
                    clock.poll();
                }
                continue frames;
            }

            suspend(frame, pc, sp, r0);
            general.execute(frame, instruction);
            // A return never ticks: whether it comes this way can depend on the debugger, and the count must not.
            boolean returned = Op.op(instruction) == Op.RETURN || Op.op(instruction) == Op.RETURN_R0;
            if (!returned && clock.tick() && stack.top.depth > floor) {
                clock.poll();
            }
        }
        return Value.NIL;
    }

    private void suspend(Frame frame, int pc, int sp, long r0) {
        frame.pc = pc;
        stack.size = sp;
        stack.result = r0;
    }

    /** The result if it is plain; otherwise a number that fits no int. */
    private static long arithmetic(int op, long left, long right) {
        if (((left & 0xFFFFFFFF_00000000L) | right >>> 32) != BOTH_INTEGERS) {
            return Long.MAX_VALUE;
        }
        int a = Value.payload(left);
        int b = Value.payload(right);
        return switch (op) {
            case Op.ADD -> (long) a + b;
            case Op.SUBTRACT -> (long) a - b;
            case Op.MULTIPLY -> (long) a * b;
            case Op.DIVIDE -> b > 0 ? a / b : Long.MAX_VALUE;
            case Op.MODULO -> b > 0 ? a % b : Long.MAX_VALUE;
            case Op.AND -> a & b;
            default -> a | b;
        };
    }

    /** The element of a list or vector; otherwise {@link Value#EMPTY}. */
    private long element(long container, long index) {
        if (!Value.isInt(index) || !Value.isReference(container)) {
            return Value.EMPTY;
        }
        int position = Value.payload(index) - 1;
        HeapObject object = heap.get(container);
        if (object instanceof ListObject list) {
            return position >= 0 && position < list.size() ? list.get(position) : Value.EMPTY;
        } else if (object instanceof VectorObject vector) {
            return position >= 0 && position < vector.size() ? vector.get(position) : Value.EMPTY;
        }
        return Value.EMPTY;
    }

    private boolean holds(long instruction, long left, long right) {
        int op = Op.op(instruction);
        if (op == Op.EQUALS || op == Op.JUMP_EQUALS) {
            return vm.equal(left, right) == (Op.count(instruction) == Op.SAME);
        }
        return Op.accepts(instruction, vm.compare(left, right));
    }
}
