package tadpole.vm.runtime.core.interpreter;

import static tadpole.vm.runtime.core.interpreter.CodeWriter.HEAP;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.code.SwitchTable;
import tadpole.vm.runtime.core.interpreter.CodeWriter.Constant;
import tadpole.vm.runtime.value.Value;

/** Translates the instructions that choose the next one. Wherever they lead, all operands are on the VM's stack. */
final class BranchTranslator {
    private final CodeWriter out;
    private final Operands operands;
    private final Region region;
    private final @Nullable Label[] labels;

    BranchTranslator(CodeWriter out, Operands operands, Region region) {
        this.out = out;
        this.operands = operands;
        this.region = region;
        labels = new Label[region.method.instructions.length];
    }

    Label label(int index) {
        Label label = labels[index];
        if (label == null) {
            label = new Label();
            labels[index] = label;
        }
        return label;
    }

    void translate(long instruction, int next) {
        int op = Op.op(instruction);
        int target = Op.large(instruction);
        switch (op) {
            case Op.JUMP_EQUALS -> onEquality(instruction, next);
            case Op.JUMP_COMPARE -> onOrder(instruction, next);
            case Op.SWITCH -> onCases(instruction, next);
            case Op.NEXT -> onIterator(instruction, next);
            case Op.RETURN_SUBROUTINE -> onReturnAddress(instruction, next);
            case Op.JUMP, Op.JUMP_SUBROUTINE -> {
                if (op == Op.JUMP_SUBROUTINE) {
                    out.value(Value.ofInt(next));
                    operands.push();
                }
                operands.spill(0);
                out.jump(Opcodes.GOTO, label(target));
            }
            default -> onOneValue(op, target, next);
        }
    }

    private void onOneValue(int op, int target, int next) {
        boolean onResult = op == Op.JUMP_R0_TRUE || op == Op.JUMP_R0_FALSE;
        operands.spill(onResult || op == Op.JUMP_KEEP_TRUE || op == Op.JUMP_KEEP_FALSE ? 0 : 1);
        operands.popOrLoadResult(!onResult);
        if (op != Op.JUMP_NIL && op != Op.JUMP_NOT_NIL) {
            // Only nil and 0 have no other bit.
            out.value(~Value.ofInt(0));
            out.instruction(Opcodes.LAND);
        }
        boolean ifSet = op == Op.JUMP_TRUE || op == Op.JUMP_KEEP_TRUE || op == Op.JUMP_R0_TRUE || op == Op.JUMP_NOT_NIL;
        out.jump(ifSet ? Opcodes.IFNE : Opcodes.IFEQ, Value.NIL, label(target));
        out.jump(Opcodes.GOTO, label(next));
    }

    private void onEquality(long instruction, int next) {
        int target = Op.large(instruction);
        operands.spill(2);
        operands.loadTop(2);
        out.instruction(Opcodes.LCMP);
        out.jump(Opcodes.IFEQ, label(Op.accepts(instruction, Op.SAME) ? target : next));
        out.load(Constant.OBJECTS);
        operands.loadTop(2);
        out.callShortcut("differ", "(" + HEAP + "JJ)Z");
        out.jump(Opcodes.IFNE, label(Op.accepts(instruction, Op.LESS) ? target : next));
        slowly(next, bothWays(target, next));
    }

    private void onOrder(long instruction, int next) {
        Label slow = new Label();
        operands.spill(2);
        operands.loadTop(2);
        out.callShortcut("areIntegers", "(JJ)Z");
        out.jump(Opcodes.IFEQ, slow);
        for (int distance = 1; distance >= 0; distance--) {
            operands.load(distance);
            out.instruction(Opcodes.L2I);
        }
        int opcode =
                switch (Op.count(instruction)) {
                    case Op.LESS -> Opcodes.IF_ICMPLT;
                    case Op.LESS | Op.SAME -> Opcodes.IF_ICMPLE;
                    case Op.GREATER -> Opcodes.IF_ICMPGT;
                    default -> Opcodes.IF_ICMPGE;
                };
        out.jump(opcode, label(Op.large(instruction)));
        out.jump(Opcodes.GOTO, label(next));
        out.mark(slow);
        slowly(next, bothWays(Op.large(instruction), next));
    }

    /** Tests the cases in turn. As long as both sides are plain values, they are equal only if their bits are. */
    private void onCases(long instruction, int next) {
        SwitchTable table = region.method.decoded.switches[Op.large(instruction)];
        if (table.isShortAndPlain()) {
            operands.spill(1);
            for (int i = 0; i < table.values.length; i++) {
                operands.load(0);
                out.jump(Opcodes.IFEQ, table.values[i], label(table.targets[i]));
            }
            operands.load(0);
            out.jump(Opcodes.IFLT, Value.of(Value.OBJECT, 0), label(table.targets[table.values.length]));
        }
        slowly(next, region.destinations(instruction));
    }

    private void onIterator(long instruction, int next) {
        Label slow = new Label();
        int scratch = operands.scratch;
        operands.spill(0);
        out.load(Constant.OBJECTS);
        out.loadSlot(Op.small(instruction));
        out.callShortcut("nextElement", "(" + HEAP + "J)J");
        out.store(scratch);
        out.load(scratch);
        out.jump(Opcodes.IFEQ, OperatorFastPaths.UNKNOWN, slow);
        out.load(scratch);
        out.jump(Opcodes.IFEQ, OperatorFastPaths.NO_MORE, label(Op.large(instruction)));
        out.slot(operands.nextSlot());
        out.load(scratch);
        out.instruction(Opcodes.LASTORE);
        out.jump(Opcodes.GOTO, label(next));
        out.mark(slow);
        slowly(next, bothWays(Op.large(instruction), next));
    }

    private void onReturnAddress(long instruction, int next) {
        int[] destinations = region.destinations(instruction);
        operands.spill(0);
        for (int destination : destinations) {
            Label other = new Label();
            out.loadSlot(Op.large(instruction));
            out.jump(Opcodes.IFNE, Value.ofInt(destination), other);
            out.load(Constant.QUICK);
            out.callQuick("tickUnlessPollIsDue", "()Z");
            out.jump(Opcodes.IFNE, label(destination));
            out.mark(other);
        }
        slowly(next, destinations);
    }

    private static int[] bothWays(int target, int next) {
        return target == next ? new int[] {next} : new int[] {Math.min(target, next), Math.max(target, next)};
    }

    private void slowly(int next, int[] destinations) {
        operands.spill(0);
        out.beginStep(Constant.SLOW, operands.site(next));
        out.callSlow("branch", ")I");
        Label[] targets = new Label[destinations.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = label(destinations[i]);
        }
        out.select(destinations, targets, out.stop);
    }
}
