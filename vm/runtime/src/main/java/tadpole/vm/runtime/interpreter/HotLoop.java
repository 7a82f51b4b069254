package tadpole.vm.runtime.interpreter;

import static tadpole.vm.runtime.interpreter.Shortcuts.UNKNOWN;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.Sequence;
import tadpole.vm.runtime.collection.VectorObject;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.object.Lineage;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * The common cases of the common instructions, with the registers in Java locals. It returns at anything else.
 *
 * <p>Nothing here fails, allocates, fills a cache or calls an intrinsic. That keeps the method small and self-contained,
 * so HotSpot compiles it early and once, and need not start again each time the game first uses some feature.
 */
final class HotLoop {
    /** Returned in place of an instruction when the clock wants a poll. */
    static final long POLL = -1;

    private final Heap heap;
    private final Methods methods;
    private final CallStack stack;
    private final Clock clock;
    private final int lengthProperty;
    private final int ofKindProperty;

    HotLoop(Vm vm, CallStack stack, Clock clock) {
        heap = vm.heap();
        methods = vm.methods();
        this.stack = stack;
        this.clock = clock;
        int listLength = vm.program().bound(IntrinsicClass.LIST).propertyAt(2);
        lengthProperty = listLength == vm.program().bound(IntrinsicClass.VECTOR).propertyAt(1) ? listLength : -1;
        ofKindProperty = vm.program().bound(IntrinsicClass.OBJECT).propertyAt(0);
    }

    /**
     * Starts with an instruction that the innermost frame has just fetched. Returns the first one that it cannot finish,
     * which is likewise fetched and not begun.
     */
    long run(long first) {
        long[] values = stack.values;
        @Nullable HeapObject[] objects = heap.table();
        Frame frame = stack.top;
        long[] code = frame.method.code;
        int pc = frame.pc;
        int base = frame.base;
        int sp = stack.size;
        long r0 = stack.result;
        long instruction = first;

        // "continue" goes on to the next instruction, "break running" gives this one up, and falling out of the switch
        // evaluates a property of the target.
        running:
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
                    long sum = Shortcuts.sum(values[slot], Value.ofInt(Op.large(instruction)));
                    if (sum != UNKNOWN) {
                        values[slot] = sum;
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
                case Op.SET_SELF -> {
                    frame.self = values[--sp];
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

                case Op.ADD, Op.SUBTRACT -> {
                    long result = additive(instruction, values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = result;
                    continue;
                }
                case Op.MULTIPLY, Op.DIVIDE, Op.MODULO, Op.AND, Op.OR -> {
                    long result = Shortcuts.arithmetic(Op.op(instruction), values[sp - 2], values[sp - 1]);
                    if (result == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = result;
                    continue;
                }
                case Op.INDEX -> {
                    long element = Shortcuts.element(objects, values[sp - 2], values[sp - 1]);
                    if (element == UNKNOWN) {
                        break running;
                    }
                    values[--sp - 1] = element;
                    continue;
                }
                case Op.SET_INDEX -> {
                    if (!Value.isInt(values[sp - 1])
                            || !(Shortcuts.sequence(objects, values[sp - 2]) instanceof VectorObject vector)
                            || !vector.trySet(heap, Value.payload(values[sp - 1]) - 1, values[sp - 3])) {
                        break running;
                    }
                    sp -= 2;
                    values[sp - 1] = values[sp];
                    continue;
                }
                case Op.NOT -> {
                    values[sp - 1] = Value.ofBoolean(!Value.isTruthy(values[sp - 1]));
                    continue;
                }
                case Op.EQUALS -> {
                    int outcome = Shortcuts.equality(objects, values[sp - 2], values[sp - 1]);
                    if (outcome == 0) {
                        break running;
                    }
                    values[--sp - 1] = Value.ofBoolean(Op.accepts(instruction, outcome));
                    continue;
                }
                case Op.COMPARE -> {
                    if (!Shortcuts.areIntegers(values[sp - 2], values[sp - 1])) {
                        break running;
                    }
                    sp--;
                    values[sp - 1] =
                            Value.ofBoolean(Op.accepts(instruction, Shortcuts.order(values[sp - 1], values[sp])));
                    continue;
                }

                case Op.JUMP_EQUALS -> {
                    int outcome = Shortcuts.equality(objects, values[sp - 2], values[sp - 1]);
                    if (outcome == 0) {
                        break running;
                    }
                    sp -= 2;
                    if (Op.accepts(instruction, outcome)) {
                        pc = Op.large(instruction);
                    }
                    continue;
                }
                case Op.JUMP_COMPARE -> {
                    if (!Shortcuts.areIntegers(values[sp - 2], values[sp - 1])) {
                        break running;
                    }
                    sp -= 2;
                    if (Op.accepts(instruction, Shortcuts.order(values[sp], values[sp + 1]))) {
                        pc = Op.large(instruction);
                    }
                    continue;
                }
                case Op.JUMP -> {
                    pc = Op.large(instruction);
                    continue;
                }
                case Op.JUMP_TRUE, Op.JUMP_FALSE -> {
                    if (Value.isTruthy(values[--sp]) == (Op.op(instruction) == Op.JUMP_TRUE)) {
                        pc = Op.large(instruction);
                    }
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
                case Op.JUMP_NIL, Op.JUMP_NOT_NIL -> {
                    if (jumpsOnNil(instruction, values[--sp])) {
                        pc = Op.large(instruction);
                    }
                    continue;
                }
                case Op.JUMP_R0_TRUE, Op.JUMP_R0_FALSE -> {
                    if (Value.isTruthy(r0) == (Op.op(instruction) == Op.JUMP_R0_TRUE)) {
                        pc = Op.large(instruction);
                    }
                    continue;
                }
                case Op.SWITCH -> {
                    if (Value.tag(values[sp - 1]) >= Value.OBJECT) {
                        break running;
                    }
                    int next = frame.method.switches[Op.large(instruction)].targetForPlain(values[sp - 1]);
                    if (next < 0) {
                        break running;
                    }
                    sp--;
                    pc = next;
                    continue;
                }
                case Op.TICK, Op.JUMP_TICK -> {
                    if (Op.op(instruction) == Op.JUMP_TICK) {
                        pc = Op.large(instruction) + 1;
                    }
                    if (clock.tick()) {
                        instruction = POLL;
                        break running;
                    }
                    continue;
                }

                case Op.CALL -> {
                    Method method = methods.ifDecoded(Op.large(instruction));
                    Frame callee = method == null ? null : stack.tryEnter(frame, method, Op.count(instruction), sp);
                    if (method == null || callee == null) {
                        break running;
                    }
                    callee.setContext(
                            Value.NIL, Value.NIL, Value.NIL, 0, Value.of(Value.FUNCTION, Op.large(instruction)));
                    frame.pc = pc;
                    frame = callee;
                    code = method.code;
                    pc = 0;
                    base = sp;
                    sp += method.localCount;
                    r0 = Value.NIL;
                    if (clock.tick()) {
                        instruction = POLL;
                        break running;
                    }
                    continue;
                }
                case Op.RETURN, Op.RETURN_R0, Op.CONSTANT_RETURN -> {
                    if (Op.op(instruction) == Op.CONSTANT_RETURN) {
                        values[sp++] = Op.constant(instruction);
                        instruction = code[pc++];
                    }
                    // The caller is no lower than the present run's floor, since a task's frame lies directly on that.
                    Frame caller = frame.caller;
                    if (frame.watched || caller == null) {
                        break running;
                    }
                    if (Op.op(instruction) == Op.RETURN) {
                        r0 = values[sp - 1];
                    }
                    sp = base - frame.argumentCount;
                    frame = caller;
                    code = caller.method.code;
                    pc = caller.pc;
                    base = caller.base;
                    continue;
                }
                case Op.SET_PROPERTY_OF_SELF -> {
                    if (!Value.isObject(frame.self)
                            || !(objects[Value.payload(frame.self)] instanceof TadsObject object)
                            || !object.trySet(heap, Op.small(instruction), values[sp - 1])) {
                        break running;
                    }
                    sp--;
                    continue;
                }

                // Fused instructions. Each begins by doing what its first part does.
                case Op.LOCAL_LOCAL -> {
                    values[sp++] = values[base + Op.large(instruction)];
                    values[sp++] = values[base + Op.large(code[pc++])];
                    continue;
                }
                case Op.LOCAL_LOCAL_JUMP_COMPARE, Op.LOCAL_CONSTANT_JUMP_COMPARE -> {
                    long left = values[base + Op.large(instruction)];
                    long right = Op.op(instruction) == Op.LOCAL_LOCAL_JUMP_COMPARE
                            ? values[base + Op.large(code[pc])]
                            : Op.constant(code[pc]);
                    if (!Shortcuts.areIntegers(left, right)) {
                        values[sp++] = left;
                    } else if (Op.accepts(code[pc + 1], Shortcuts.order(left, right))) {
                        pc = Op.large(code[pc + 1]);
                    } else {
                        pc += 2;
                    }
                    continue;
                }
                case Op.LOCAL_CONSTANT_JUMP_EQUALS -> {
                    long left = values[base + Op.large(instruction)];
                    int outcome = Shortcuts.equality(objects, left, Op.constant(code[pc]));
                    if (outcome == 0) {
                        values[sp++] = left;
                    } else if (Op.accepts(code[pc + 1], outcome)) {
                        pc = Op.large(code[pc + 1]);
                    } else {
                        pc += 2;
                    }
                    continue;
                }
                case Op.LOCAL_LOCAL_INDEX, Op.LOCAL_CONSTANT_INDEX, Op.INVOKEE_CONSTANT_INDEX -> {
                    int op = Op.op(instruction);
                    long container =
                            op == Op.INVOKEE_CONSTANT_INDEX ? frame.invokee : values[base + Op.large(instruction)];
                    long index = op == Op.LOCAL_LOCAL_INDEX ? values[base + Op.large(code[pc])] : Op.constant(code[pc]);
                    long element = Shortcuts.element(objects, container, index);
                    if (element == UNKNOWN) {
                        values[sp++] = container;
                    } else {
                        values[sp++] = element;
                        pc += 2;
                    }
                    continue;
                }
                case Op.LOCAL_CONSTANT_ADD -> {
                    long left = values[base + Op.large(instruction)];
                    long result = additive(code[pc + 1], left, Op.constant(code[pc]));
                    if (result == UNKNOWN) {
                        values[sp++] = left;
                    } else {
                        values[sp++] = result;
                        pc += 2;
                    }
                    continue;
                }
                case Op.LOCAL_JUMP_NIL, Op.R0_JUMP_NIL -> {
                    long value = Op.op(instruction) == Op.R0_JUMP_NIL ? r0 : values[base + Op.large(instruction)];
                    long jump = code[pc++];
                    if (jumpsOnNil(jump, value)) {
                        pc = Op.large(jump);
                    }
                    continue;
                }
                case Op.CONSTANT_SET_LOCAL -> {
                    values[base + Op.large(code[pc++])] = Op.constant(instruction);
                    continue;
                }
                case Op.LOCAL_PROPERTY -> {
                    target = values[base + Op.large(instruction)];
                    values[sp++] = target;
                    instruction = code[pc++];
                }

                case Op.PROPERTY -> target = values[sp - 1];
                case Op.PROPERTY_OF_SELF -> target = frame.self;
                case Op.PROPERTY_OF_LOCAL -> target = values[base + Op.large(instruction)];
                case Op.PROPERTY_OF_R0 -> target = r0;
                case Op.PROPERTY_OF_OBJECT -> target = Value.of(Value.OBJECT, Op.large(instruction));
                default -> {
                    break running;
                }
            }

            int property = Op.small(instruction);
            int count = Op.count(instruction);
            int top = Op.op(instruction) == Op.PROPERTY ? sp - 1 : sp;
            if (!Value.isObject(target) || !(objects[Value.payload(target)] instanceof TadsObject object)) {
                Sequence sequence =
                        property == lengthProperty && count == 0 ? Shortcuts.sequence(objects, target) : null;
                if (sequence == null) {
                    break;
                }
                sp = top;
                r0 = Value.ofInt(sequence.size());
                continue;
            }
            TadsObject definer = object;
            int slot = object.slotOf(property);
            if (slot < 0) {
                long place = object.lineage().cachedPlaceOf(property);
                if (place == Lineage.NOWHERE && property == ofKindProperty && count == 1) {
                    long answer = ofKind(objects, object, values[top - 1]);
                    if (answer == UNKNOWN) {
                        break;
                    }
                    sp = top - 1;
                    r0 = answer;
                    continue;
                } else if (place <= Lineage.NOWHERE
                        || !(objects[Lineage.definerIdAt(place)] instanceof TadsObject ancestor)) {
                    break;
                } else {
                    definer = ancestor;
                    slot = Lineage.slotAt(place);
                }
            }
            long value = definer.valueAt(slot);
            if (Value.isData(value) && count == 0) {
                sp = top;
                r0 = value;
                if (code[pc] == Op.GET_R0) {
                    values[sp++] = value;
                    pc++;
                }
                continue;
            }
            Method method = Value.tag(value) == Value.CODE ? methods.ifDecoded(Value.payload(value)) : null;
            Frame callee = method == null ? null : stack.tryEnter(frame, method, count, top);
            if (method == null || callee == null) {
                break;
            }
            callee.setContext(
                    target, target, definer.value(), property, Value.of(Value.FUNCTION, Value.payload(value)));
            frame.pc = pc;
            frame = callee;
            code = method.code;
            pc = 0;
            base = top;
            sp = top + method.localCount;
            r0 = Value.NIL;
            if (clock.tick()) {
                instruction = POLL;
                break;
            }
        }
        frame.pc = pc;
        stack.top = frame;
        stack.size = sp;
        stack.result = r0;
        return instruction;
    }

    private static long additive(long instruction, long left, long right) {
        return Op.op(instruction) == Op.ADD ? Shortcuts.sum(left, right) : Shortcuts.difference(left, right);
    }

    private static boolean jumpsOnNil(long jump, long value) {
        return (value == Value.NIL) == (Op.op(jump) == Op.JUMP_NIL);
    }

    private static long ofKind(@Nullable HeapObject[] objects, TadsObject object, long kind) {
        int[] ancestors = object.lineage().knownOrder();
        if (ancestors == null || !Value.isObject(kind) || !(objects[Value.payload(kind)] instanceof TadsObject)) {
            return UNKNOWN;
        }
        for (int ancestor : ancestors) {
            if (ancestor == Value.payload(kind)) {
                return Value.TRUE;
            }
        }
        return Value.ofBoolean(object.value() == kind);
    }
}
