package tadpole.vm.runtime.interpreter;

import static tadpole.vm.runtime.interpreter.CodeWriter.CALLEE;
import static tadpole.vm.runtime.interpreter.CodeWriter.Helper.CALLS;
import static tadpole.vm.runtime.interpreter.CodeWriter.Helper.STEPS;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.value.Value;

/** Translates a {@link Region} to JVM code. Moves and branches are written out; the rest are calls to helpers. */
final class Translator {
    /** HotSpot never compiles a method above 8,000 bytes, and a few follow the last instruction. */
    private static final int MOST_BYTES = 7_950;

    private final Region region;
    private final CodeWriter out;
    private final Operands operands;
    private final Label[] labels;
    private int index;

    private Translator(Region region) {
        this.region = region;
        out = new CodeWriter("At" + Math.max(0, region.method.address()) + "_" + region.entry, region.deepest() + 1);
        operands = new Operands(out, region.method.localCount);
        labels = new Label[region.method.instructions.length];
    }

    /** The class file, or null if the code would be too long. */
    static byte @Nullable [] translate(Region region) {
        return new Translator(region).translateAll();
    }

    private byte @Nullable [] translateAll() {
        out.jump(Opcodes.GOTO, label(region.entry));
        boolean fallsIn = false;
        for (index = region.reached.nextSetBit(0); index >= 0; index = region.reached.nextSetBit(index + 1)) {
            if (region.jumpTargets.get(index)) {
                if (fallsIn) {
                    operands.spill(0);
                }
                out.mark(label(index));
                operands.reset(region.depthAt(index));
            }
            fallsIn = region.members.get(index) ? translate(region.method.instructions[index]) : leaveRegion();
        }
        return out.size() <= MOST_BYTES ? out.finish() : null;
    }

    private Label label(int target) {
        if (labels[target] == null) {
            labels[target] = new Label();
        }
        return labels[target];
    }

    /** Returns whether the JVM code runs on into that of the next instruction. */
    private boolean translate(long instruction) {
        int op = Op.op(instruction);
        int large = Op.large(instruction);
        if ((op >= Op.JUMP_EQUALS && op <= Op.NEXT) || op == Op.SWITCH || op == Op.RETURN_SUBROUTINE) {
            branch(instruction);
            return false;
        }
        switch (op) {
            case Op.PUSH, Op.GET_LOCAL, Op.GET_R0, Op.PUSH_SELF, Op.PUSH_INVOKEE, Op.PICK -> {
                loadSource(instruction);
                operands.push();
            }
            case Op.SET_LOCAL, Op.SET_LOCAL_R0 -> {
                out.slot(large);
                popOrLoadResult(op == Op.SET_LOCAL);
                out.instruction(Opcodes.LASTORE);
            }
            case Op.SET_SELF -> out.storeContext("self", () -> operands.pop(1));
            case Op.DISCARD -> operands.drop(large);
            case Op.SWAP -> operands.swap(Op.small(instruction), large);
            case Op.ADD_TO_LOCAL -> {} // The general form, which follows, is as quick here.

            case Op.ADD -> operator("add", 2);
            case Op.SUBTRACT -> operator("subtract", 2);
            case Op.MULTIPLY -> operator("multiply", 2);
            case Op.DIVIDE -> operator("divide", 2);
            case Op.MODULO -> operator("modulo", 2);
            case Op.AND -> operator("and", 2);
            case Op.OR -> operator("or", 2);
            case Op.INDEX -> operator("index", 2);
            case Op.SET_INDEX -> operator("setIndex", 3);
            case Op.EQUALS, Op.COMPARE -> comparison(instruction);
            case Op.NOT -> operator("not", 1);
            case Op.BOOLIZE -> operator("boolize", 1);
            case Op.PUSH_CONTEXT_PART -> {
                beginCall(STEPS, 0);
                out.integer(large);
                out.endCall("contextPart", "I)J");
                operands.push();
            }

            case Op.TICK -> {
                beginCall(STEPS, 0);
                out.endCall("tick", ")Z");
                out.jump(Opcodes.IFEQ, out.stop);
            }
            case Op.RETURN, Op.RETURN_R0 -> {
                leave(op == Op.RETURN);
                return false;
            }
            default -> {
                return callOrGeneral(instruction);
            }
        }
        return true;
    }

    private void loadSource(long instruction) {
        switch (Op.op(instruction)) {
            case Op.PUSH -> out.value(Op.constant(instruction));
            case Op.GET_LOCAL, Op.PROPERTY_OF_LOCAL -> out.loadSlot(Op.large(instruction));
            case Op.GET_R0, Op.PROPERTY_OF_R0 -> out.loadResult();
            case Op.PUSH_SELF, Op.PROPERTY_OF_SELF, Op.SET_PROPERTY_OF_SELF -> out.loadContext("self");
            case Op.PUSH_INVOKEE -> out.loadContext("invokee");
            case Op.PROPERTY_OF_OBJECT -> out.value(Value.ofObject(Op.large(instruction)));
            default -> operands.load(Op.large(instruction));
        }
    }

    private void popOrLoadResult(boolean pop) {
        if (pop) {
            operands.pop(1);
        } else {
            out.loadResult();
        }
    }

    /** Pushes the frame, the site and the top {@code count} operands. The other operands go to the VM's stack. */
    private void beginCall(CodeWriter.Helper helper, int count) {
        operands.spill(count);
        operands.drop(count);
        out.beginCall(helper);
        out.integer(Site.of(index + 1, operands.nextSlot()));
        operands.reload(count);
    }

    private void operator(String name, int count) {
        beginCall(STEPS, count);
        out.endCall(name, "J".repeat(count) + ")J");
        takeResult();
    }

    private void comparison(long instruction) {
        beginCall(STEPS, 2);
        out.integer(Op.count(instruction));
        out.endCall(Op.op(instruction) == Op.EQUALS ? "equal" : "compare", "JJI)J");
        takeResult();
    }

    private void takeResult() {
        operands.push();
        operands.load(0);
        out.value(Shortcuts.UNKNOWN);
        out.instruction(Opcodes.LCMP);
        out.jump(Opcodes.IFEQ, out.stop);
    }

    private boolean callOrGeneral(long instruction) {
        int op = Op.op(instruction);
        boolean named = Op.small(instruction) != Op.PROPERTY_FROM_STACK;
        if (named && (op == Op.SET_PROPERTY || op == Op.SET_PROPERTY_OF_SELF)) {
            beginCall(STEPS, op == Op.SET_PROPERTY ? 2 : 1);
            if (op == Op.SET_PROPERTY_OF_SELF) {
                loadSource(instruction);
            }
            out.integer(Op.small(instruction));
            out.endCall("setProperty", "JJI)Z");
            out.jump(Opcodes.IFEQ, out.stop);
            return true;
        }
        if (named && op >= Op.PROPERTY && op <= Op.PROPERTY_OF_OBJECT) {
            beginCall(CALLS, op == Op.PROPERTY ? 1 : 0);
            if (op != Op.PROPERTY) {
                loadSource(instruction);
            }
            out.integer(Op.small(instruction));
            out.integer(Op.count(instruction));
            out.endCall("property", "JII)" + CALLEE);
        } else {
            beginCall(CALLS, 0);
            out.value(instruction);
            out.endCall(callFor(op), "J)" + CALLEE);
        }
        if (Region.endsRegion(op)) {
            out.instruction(Opcodes.POP);
            out.jump(Opcodes.GOTO, out.stop);
            return false;
        }
        out.runCallee(index + 1);
        operands.reset(region.depthAt(index + 1));
        return true;
    }

    private static String callFor(int op) {
        return switch (op) {
            case Op.CALL -> "call";
            case Op.CALL_BUILTIN -> "callBuiltin";
            case Op.NEW -> "construct";
            case Op.THROW -> "throwTop";
            case Op.PROPERTY -> "propertyByPointer";
            case Op.INHERIT -> "inherit";
            default -> "general";
        };
    }

    private void leave(boolean withOperand) {
        beginCall(CALLS, withOperand ? 1 : 0);
        if (!withOperand) {
            out.loadResult();
        }
        out.endCall("leave", "J)Z");
        out.jump(Opcodes.IFEQ, out.stop);
        out.integer(1);
        out.instruction(Opcodes.IRETURN);
    }

    private boolean leaveRegion() {
        operands.spill(0);
        out.beginCall(STEPS);
        out.integer(Site.of(index, operands.nextSlot()));
        out.endCall("writeBack", ")V");
        out.jump(Opcodes.GOTO, out.stop);
        return false;
    }

    private void branch(long instruction) {
        int op = Op.op(instruction);
        switch (op) {
            case Op.SWITCH -> select("switchOn", 1, region.destinations(instruction));
            case Op.RETURN_SUBROUTINE -> select("returnFromSubroutine", 0, region.destinations(instruction));
            case Op.NEXT -> select("next", 0, bothWays(instruction));
            case Op.JUMP_EQUALS, Op.JUMP_COMPARE -> {
                beginCall(STEPS, 2);
                out.integer(Op.count(instruction));
                out.endCall(op == Op.JUMP_EQUALS ? "jumpEquals" : "jumpCompare", "JJI)I");
                out.select(new int[] {0, 1}, new Label[] {label(index + 1), label(Op.large(instruction))});
            }
            case Op.JUMP, Op.JUMP_SUBROUTINE -> {
                if (op == Op.JUMP_SUBROUTINE) {
                    out.value(Value.ofInt(index + 1));
                    operands.push();
                }
                operands.spill(0);
                out.jump(Opcodes.GOTO, label(Op.large(instruction)));
            }
            default -> branchOnOne(op, label(Op.large(instruction)));
        }
    }

    private void branchOnOne(int op, Label target) {
        boolean onResult = op == Op.JUMP_R0_TRUE || op == Op.JUMP_R0_FALSE;
        operands.spill(onResult || op == Op.JUMP_KEEP_TRUE || op == Op.JUMP_KEEP_FALSE ? 0 : 1);
        popOrLoadResult(!onResult);
        if (op != Op.JUMP_NIL && op != Op.JUMP_NOT_NIL) {
            // Only nil and 0 have no other bit.
            out.value(~Value.ofInt(0));
            out.instruction(Opcodes.LAND);
        }
        out.value(Value.NIL);
        out.instruction(Opcodes.LCMP);
        boolean ifSet = op == Op.JUMP_TRUE || op == Op.JUMP_KEEP_TRUE || op == Op.JUMP_R0_TRUE || op == Op.JUMP_NOT_NIL;
        out.jump(ifSet ? Opcodes.IFNE : Opcodes.IFEQ, target);
        out.jump(Opcodes.GOTO, label(index + 1));
    }

    private int[] bothWays(long instruction) {
        int target = Op.large(instruction);
        int next = index + 1;
        return target == next ? new int[] {next} : new int[] {Math.min(target, next), Math.max(target, next)};
    }

    /** Calls a method that gives the index of the next instruction. */
    private void select(String name, int count, int[] destinations) {
        beginCall(STEPS, count);
        out.endCall(name, "J".repeat(count) + ")I");
        Label[] targets = new Label[destinations.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = label(destinations[i]);
        }
        out.select(destinations, targets);
    }
}
