package tadpole.vm.runtime.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Instruction;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Opcode;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

/** Translates a method's byte code into {@link Op} instructions. */
public final class MethodDecoder {
    /** How many instructions follow an {@link Op#ADD_TO_LOCAL} as its general form. */
    public static final int GENERAL_ADD_LENGTH = 4;

    private final IntToLongFunction objects;
    private final MethodBody body;
    private final List<Integer> jumps = new ArrayList<>();
    private final List<SwitchTable> switches = new ArrayList<>();
    private final List<List<String>> texts = new ArrayList<>();
    private long[] code = new long[32];
    private int[] offsets = new int[32];
    private int size;
    private int offset;

    public MethodDecoder(MethodBody body, IntToLongFunction objects) {
        this.objects = objects;
        this.body = body;
    }

    /** {@code objects} gives the value for each object ID that the code uses. */
    public static DecodedMethod decode(int address, MethodBody body, IntToLongFunction objects) {
        MethodDecoder decoder = new MethodDecoder(body, objects);
        decoder.translateAll(new ControlFlow(body));
        return decoder.link(address);
    }

    private void translateAll(ControlFlow flow) {
        int expected = body.firstInstruction();
        for (int next = flow.reached.nextSetBit(0); next >= 0; next = flow.reached.nextSetBit(next + 1)) {
            if (expected >= 0 && expected != next) {
                jump(Op.JUMP, 0, 0, expected); // Only in damaged code, whose instructions overlap.
            }
            offset = next;
            if (flow.loopHeads.get(offset)) {
                emit(Op.TICK, 0);
            }
            Instruction instruction = flow.instructionAt(offset);
            if (instruction != null) {
                translate(instruction);
                expected = instruction.fallsThrough() ? instruction.next() : -1;
            } else {
                emit(Op.INVALID, 0);
                expected = -1;
            }
        }
    }

    private DecodedMethod link(int address) {
        int[] places = Arrays.copyOf(offsets, size);
        for (int jump : jumps) {
            code[jump] = Op.withLarge(code[jump], destination(places, Op.large(code[jump])));
        }
        for (SwitchTable table : switches) {
            for (int i = 0; i < table.targets.length; i++) {
                table.targets[i] = destination(places, table.targets[i]);
            }
        }
        List<DecodedMethod.Handler> handlers = new ArrayList<>();
        for (MethodBody.Handler handler : body.handlers()) {
            handlers.add(new DecodedMethod.Handler(
                    DecodedMethod.indexOf(places, handler.start()),
                    DecodedMethod.indexOf(places, handler.end() + 1),
                    Value.ofObject(handler.exceptionClass()),
                    DecodedMethod.indexOf(places, handler.target())));
        }
        return new DecodedMethod(address, body, Arrays.copyOf(code, size), places, handlers, switches, texts);
    }

    /** The nearest instruction would not do: a loop back to it would never tick, and so could not be stopped. */
    private static int destination(int[] places, int target) {
        if (target < 0) {
            throw new FormatException("a branch leads to before the start of its function");
        }
        return DecodedMethod.indexOf(places, target);
    }

    private void translate(Instruction in) {
        int a = in.first();
        int b = in.second();
        int c = in.third();
        Opcode opcode = in.opcode();
        switch (opcode) {
            case PUSH_0 -> pushInt(0);
            case PUSH_1 -> pushInt(1);
            case PUSHINT8, PUSHINT -> pushInt(a);
            case PUSHSTR -> push(DataHolders.constant(Value.STRING, a));
            case PUSHLST -> push(DataHolders.constant(Value.LIST, a));
            case PUSHOBJ -> push(objects.applyAsLong(a));
            case PUSHNIL -> push(Value.NIL);
            case PUSHTRUE -> push(Value.TRUE);
            case PUSHPROPID -> push(Value.of(Value.PROPERTY, a));
            case PUSHFNPTR -> push(Value.of(Value.FUNCTION, a));
            case PUSHENUM -> push(Value.of(Value.ENUM, a));
            case PUSHBIFPTR -> push(Value.of(Value.BUILTIN, b << 16 | a));
            case PUSHSTRI -> withTexts(Op.PUSH_TEXT, in.texts());
            case PUSHPARLST -> emit(Op.PUSH_ARGUMENT_LIST, a);
            case MAKELSTPAR -> emit(Op.SPREAD_LIST, 0);

            case NEG -> emit(Op.NEGATE, 0);
            case BNOT -> emit(Op.COMPLEMENT, 0);
            case ADD -> emit(Op.ADD, 0);
            case SUB -> emit(Op.SUBTRACT, 0);
            case MUL -> emit(Op.MULTIPLY, 0);
            case DIV -> emit(Op.DIVIDE, 0);
            case MOD -> emit(Op.MODULO, 0);
            case BAND -> emit(Op.AND, 0);
            case BOR -> emit(Op.OR, 0);
            case XOR -> emit(Op.XOR, 0);
            case SHL -> emit(Op.SHIFT_LEFT, 0);
            case ASHR -> emit(Op.SHIFT_RIGHT, 0);
            case LSHR -> emit(Op.SHIFT_RIGHT_LOGICAL, 0);
            case NOT -> emit(Op.NOT, 0);
            case BOOLIZE -> emit(Op.BOOLIZE, 0);
            case INC -> pushInt(1).emit(Op.ADD, 0);
            case DEC -> pushInt(1).emit(Op.SUBTRACT, 0);
            case EQ -> emit(Op.EQUALS, Outcome.SAME, 0, 0);
            case NE -> emit(Op.EQUALS, Outcome.LESS, 0, 0);
            case LT -> emit(Op.COMPARE, Outcome.LESS, 0, 0);
            case LE -> emit(Op.COMPARE, Outcome.LESS | Outcome.SAME, 0, 0);
            case GT -> emit(Op.COMPARE, Outcome.GREATER, 0, 0);
            case GE -> emit(Op.COMPARE, Outcome.GREATER | Outcome.SAME, 0, 0);

            case RETVAL -> emit(Op.RETURN, 0);
            case RETNIL -> push(Value.NIL).emit(Op.RETURN, 0);
            case RETTRUE -> push(Value.TRUE).emit(Op.RETURN, 0);
            case RET -> emit(Op.RETURN_R0, 0);
            case THROW -> emit(Op.THROW, 0);
            case NAMEDARGPTR ->
                withTexts(Op.DROP_NAMED_ARGUMENTS, body.instructionAt(b).texts());
            case NAMEDARGTAB -> withTexts(Op.DROP_NAMED_ARGUMENTS, in.texts());

            case VARARGC -> emit(Op.VARIABLE_COUNT, 0);
            case CALL -> emit(Op.CALL, a, 0, b);
            case PTRCALL -> emit(Op.CALL_POINTER, a, 0, 0);
            case GETPROP -> emit(Op.PROPERTY, 0, a, 0);
            case CALLPROP -> emit(Op.PROPERTY, a, b, 0);
            case PTRCALLPROP -> emit(Op.PROPERTY, a, Op.PROPERTY_FROM_STACK, 0);
            case GETPROPSELF -> emit(Op.PROPERTY_OF_SELF, 0, a, 0);
            case CALLPROPSELF -> emit(Op.PROPERTY_OF_SELF, a, b, 0);
            case PTRCALLPROPSELF -> emit(Op.PROPERTY_OF_SELF, a, Op.PROPERTY_FROM_STACK, 0);
            case OBJGETPROP -> emit(Op.PROPERTY_OF_OBJECT, 0, b, a);
            case OBJCALLPROP -> emit(Op.PROPERTY_OF_OBJECT, a, c, b);
            case GETPROPLCL1 -> emit(Op.PROPERTY_OF_LOCAL, 0, b, a);
            case CALLPROPLCL1 -> emit(Op.PROPERTY_OF_LOCAL, a, c, b);
            case GETPROPR0 -> emit(Op.PROPERTY_OF_R0, 0, a, 0);
            case CALLPROPR0 -> emit(Op.PROPERTY_OF_R0, a, b, 0);
            case GETPROPDATA, PTRGETPROPDATA ->
                emit(Op.CHECK_DATA_PROPERTY, 0, a, 0).emit(Op.PROPERTY, 0, a, 0);
            case INHERIT -> emit(Op.INHERIT, a, b, 0);
            case PTRINHERIT -> emit(Op.INHERIT, a, Op.PROPERTY_FROM_STACK, 0);
            case EXPINHERIT -> emit(Op.INHERIT_FROM, a, b, c);
            case PTREXPINHERIT -> emit(Op.INHERIT_FROM, a, Op.PROPERTY_FROM_STACK, b);
            case DELEGATE -> emit(Op.DELEGATE, a, b, 0);
            case PTRDELEGATE -> emit(Op.DELEGATE, a, Op.PROPERTY_FROM_STACK, 0);
            case BUILTIN_A, BUILTIN_B, BUILTIN_C, BUILTIN_D ->
                emit(Op.CALL_BUILTIN, a, 0, (opcode.code() - Opcode.BUILTIN_A.code()) << 16 | b);
            case BUILTIN1, BUILTIN2 -> emit(Op.CALL_BUILTIN, a, 0, c << 16 | b);
            case NEW1, NEW2 -> construct(Op.NEW, a, b);
            case TRNEW1, TRNEW2 -> construct(Op.NEW_TRANSIENT, a, b);
            case SAY -> push(DataHolders.constant(Value.STRING, a)).emit(Op.SAY, 0);
            case SAYVAL -> emit(Op.SAY, 0);

            case DUP -> emit(Op.PICK, 0);
            case DUP2 -> emit(Op.PICK, 1).emit(Op.PICK, 1);
            case GETSPN -> emit(Op.PICK, a);
            case DISC -> emit(Op.DISCARD, 1);
            case DISC1 -> emit(Op.DISCARD, a);
            case SWAP -> emit(Op.SWAP, 1);
            case SWAP2 -> emit(Op.SWAP, 2).emit(Op.SWAP, 0, 1, 3);
            case SWAPN -> emit(Op.SWAP, 0, a, b);
            case GETR0 -> emit(Op.GET_R0, 0);
            case DUPR0 -> emit(Op.GET_R0, 0).emit(Op.GET_R0, 0);

            case GETLCL1, GETLCL2 -> emit(Op.GET_LOCAL, a);
            case GETLCLN0, GETLCLN1, GETLCLN2, GETLCLN3, GETLCLN4, GETLCLN5 ->
                emit(Op.GET_LOCAL, opcode.code() - Opcode.GETLCLN0.code());
            case GETARG1, GETARG2 -> emit(Op.GET_LOCAL, ~a);
            case GETARGN0, GETARGN1, GETARGN2, GETARGN3 ->
                emit(Op.GET_LOCAL, ~(opcode.code() - Opcode.GETARGN0.code()));
            case GETARGC -> emit(Op.PUSH_ARGUMENT_COUNT, 0);
            case SETLCL1, SETLCL2 -> emit(Op.SET_LOCAL, a);
            case SETARG1, SETARG2 -> emit(Op.SET_LOCAL, ~a);
            case SETLCL1R0 -> emit(Op.SET_LOCAL_R0, a);
            case GETSETLCL1 -> emit(Op.PICK, 0).emit(Op.SET_LOCAL, a);
            case GETSETLCL1R0 -> emit(Op.SET_LOCAL_R0, a).emit(Op.GET_R0, 0);
            case ZEROLCL1, ZEROLCL2 -> pushInt(0).emit(Op.SET_LOCAL, a);
            case ONELCL1, ONELCL2 -> pushInt(1).emit(Op.SET_LOCAL, a);
            case NILLCL1, NILLCL2 -> push(Value.NIL).emit(Op.SET_LOCAL, a);
            case INCLCL -> addToLocal(a, Op.ADD, 1);
            case DECLCL -> addToLocal(a, Op.SUBTRACT, 1);
            case ADDILCL1, ADDILCL4 -> addToLocal(a, Op.ADD, b);
            case ADDTOLCL, SUBFROMLCL ->
                emit(Op.GET_LOCAL, a)
                        .emit(Op.SWAP, 1)
                        .emit(opcode == Opcode.ADDTOLCL ? Op.ADD : Op.SUBTRACT, 0)
                        .emit(Op.SET_LOCAL, a);
            case GETDBLCL -> emit(Op.GET_OUTER, 0, b, a);
            case GETDBARG -> emit(Op.GET_OUTER, 0, b, ~a);
            case SETDBLCL -> emit(Op.SET_OUTER, 0, b, a);
            case SETDBARG -> emit(Op.SET_OUTER, 0, b, ~a);
            case GETDBARGC -> emit(Op.OUTER_ARGUMENT_COUNT, 0, a, 0);

            case PUSHSELF -> emit(Op.PUSH_SELF, 0);
            case PUSHCTXELE -> emit(contextPart(a), 0);
            case SETSELF -> emit(Op.SET_SELF, 0);
            case LOADCTX -> emit(Op.LOAD_CONTEXT, 0);
            case STORECTX -> emit(Op.STORE_CONTEXT, 0);

            case INDEX -> emit(Op.INDEX, 0);
            case IDXINT8 -> pushInt(a).emit(Op.INDEX, 0);
            case IDXLCL1INT8 -> emit(Op.GET_LOCAL, a).pushInt(b).emit(Op.INDEX, 0);
            case SETIND -> emit(Op.SET_INDEX, 0);
            case SETINDLCL1I8 ->
                emit(Op.GET_LOCAL, a).pushInt(b).emit(Op.SET_INDEX, 0).emit(Op.SET_LOCAL, a);
            case SETPROP -> emit(Op.SET_PROPERTY, 0, a, 0);
            case PTRSETPROP -> emit(Op.SET_PROPERTY, 0, Op.PROPERTY_FROM_STACK, 0);
            case SETPROPSELF -> emit(Op.SET_PROPERTY_OF_SELF, 0, a, 0);
            case OBJSETPROP -> push(objects.applyAsLong(a)).emit(Op.SET_PROPERTY, 0, b, 0);

            case SWITCH -> switchOn(in);
            case JMP -> jump(Op.JUMP, 0, 0, a);
            case JT -> jump(Op.JUMP_TRUE, 0, 0, a);
            case JF -> jump(Op.JUMP_FALSE, 0, 0, a);
            case JE -> jump(Op.JUMP_EQUALS, Outcome.SAME, 0, a);
            case JNE -> jump(Op.JUMP_EQUALS, Outcome.LESS, 0, a);
            case JGT -> jump(Op.JUMP_COMPARE, Outcome.GREATER, 0, a);
            case JGE -> jump(Op.JUMP_COMPARE, Outcome.GREATER | Outcome.SAME, 0, a);
            case JLT -> jump(Op.JUMP_COMPARE, Outcome.LESS, 0, a);
            case JLE -> jump(Op.JUMP_COMPARE, Outcome.LESS | Outcome.SAME, 0, a);
            case JST -> jump(Op.JUMP_KEEP_TRUE, 0, 0, a);
            case JSF -> jump(Op.JUMP_KEEP_FALSE, 0, 0, a);
            case JNIL -> jump(Op.JUMP_NIL, 0, 0, a);
            case JNOTNIL -> jump(Op.JUMP_NOT_NIL, 0, 0, a);
            case JR0T -> jump(Op.JUMP_R0_TRUE, 0, 0, a);
            case JR0F -> jump(Op.JUMP_R0_FALSE, 0, 0, a);
            case LJSR -> jump(Op.JUMP_SUBROUTINE, 0, 0, a);
            case LRET -> emit(Op.RETURN_SUBROUTINE, a);
            case ITERNEXT -> jump(Op.NEXT, 0, a, b);

            case CALLEXT -> emit(Op.CALL_EXTERNAL, 0);
            case BP -> emit(Op.BREAK, 0);
            // Still an instruction, since a statement or a protected range may begin on it.
            case NOP -> emit(Op.DISCARD, 0);
        }
    }

    private static int contextPart(int number) {
        return switch (number) {
            case 1 -> Op.PUSH_TARGET_PROPERTY;
            case 2 -> Op.PUSH_TARGET_OBJECT;
            case 3 -> Op.PUSH_DEFINING_OBJECT;
            case 4 -> Op.PUSH_INVOKEE;
            default -> Op.INVALID;
        };
    }

    private void addToLocal(int slot, int op, int operand) {
        if (slot <= Short.MAX_VALUE) {
            emit(Op.ADD_TO_LOCAL, 0, slot, op == Op.ADD ? operand : -operand);
        }
        emit(Op.GET_LOCAL, slot).pushInt(operand).emit(op, 0).emit(Op.SET_LOCAL, slot);
    }

    private void construct(int op, int count, int classIndex) {
        if (count > 0xFF) {
            pushInt(count).emit(Op.VARIABLE_COUNT, 0);
        }
        emit(op, count & 0xFF, 0, classIndex);
    }

    private void switchOn(Instruction in) {
        SwitchTable table = new SwitchTable(in.cases().size());
        for (int i = 0; i < table.values.length; i++) {
            table.values[i] = DataHolders.decode(in.cases().get(i).value(), objects);
            table.targets[i] = in.cases().get(i).target();
        }
        table.targets[table.values.length] = in.first();
        emit(Op.SWITCH, switches.size());
        switches.add(table);
    }

    private void withTexts(int op, List<String> operands) {
        emit(op, texts.size());
        texts.add(operands);
    }

    private void jump(int op, int count, int small, int target) {
        jumps.add(size);
        emit(op, count, small, target);
    }

    private MethodDecoder pushInt(int number) {
        return push(Value.ofInt(number));
    }

    private MethodDecoder push(long value) {
        return emit(Op.PUSH, Value.tag(value), 0, Value.payload(value));
    }

    private MethodDecoder emit(int op, int large) {
        return emit(op, 0, 0, large);
    }

    private MethodDecoder emit(int op, int count, int small, int large) {
        if (size == code.length) {
            code = Arrays.copyOf(code, size * 2);
            offsets = Arrays.copyOf(offsets, size * 2);
        }
        offsets[size] = offset;
        code[size++] = Op.encode(op, count, small, large);
        return this;
    }
}
