package tadpole.vm.runtime.jvm;

import static tadpole.vm.runtime.jvm.Call.call;
import static tadpole.vm.runtime.jvm.Constant.FALLBACKS;
import static tadpole.vm.runtime.jvm.Constant.FAST_PATHS;
import static tadpole.vm.runtime.jvm.Constant.HEAP;
import static tadpole.vm.runtime.jvm.Expression.value;
import static tadpole.vm.runtime.jvm.Variable.FRAME;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.code.Outcome;
import tadpole.vm.runtime.code.SwitchTable;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.Flow;
import tadpole.vm.runtime.core.interpreter.InterpreterFallbacks;
import tadpole.vm.runtime.core.interpreter.OpRow;
import tadpole.vm.runtime.core.interpreter.OperatorFastPaths;
import tadpole.vm.runtime.jvm.Expression.Masked;
import tadpole.vm.runtime.jvm.Expression.Register;
import tadpole.vm.runtime.jvm.Expression.Slot;
import tadpole.vm.runtime.value.Value;

/**
 * Translates the instructions that choose the next one. Wherever they lead, all operands are on the VM's stack. The last
 * comparison is written out, not called, so that HotSpot learns for each site which way it goes.
 */
final class BranchTranslator {
    private final CodeWriter out;
    private final Operands operands;
    private final DecodedMethod method;
    private final @Nullable Label[] labels;

    BranchTranslator(CodeWriter out, Operands operands, DecodedMethod method) {
        this.out = out;
        this.operands = operands;
        this.method = method;
        labels = new Label[method.instructions.length];
    }

    Label label(int index) {
        Label label = labels[index];
        if (label == null) {
            label = new Label();
            labels[index] = label;
        }
        return label;
    }

    void translate(OpRow row, long instruction, int next) {
        int target = Op.large(instruction);
        switch (Op.op(instruction)) {
            case Op.JUMP -> jump(target);
            case Op.JUMP_SUBROUTINE -> {
                operands.push(value(Value.ofInt(next)));
                jump(target);
            }
            case Op.JUMP_TRUE, Op.JUMP_KEEP_TRUE, Op.JUMP_R0_TRUE -> onNil(row, truth(row), Opcodes.IFNE, target, next);
            case Op.JUMP_FALSE, Op.JUMP_KEEP_FALSE, Op.JUMP_R0_FALSE ->
                onNil(row, truth(row), Opcodes.IFEQ, target, next);
            case Op.JUMP_NIL -> onNil(row, operands.peek(0), Opcodes.IFEQ, target, next);
            case Op.JUMP_NOT_NIL -> onNil(row, operands.peek(0), Opcodes.IFNE, target, next);
            default -> {
                usualCases(row, instruction, next);
                generalForm(row, instruction, next);
            }
        }
    }

    private void jump(int target) {
        operands.spill(0);
        out.jump(label(target));
    }

    /** Nil for a value that is false, since only nil and 0 have no other bit. */
    private Expression<Long> truth(OpRow row) {
        return new Masked(operands.topOrR0(row), ~Value.ofInt(0));
    }

    private void onNil(OpRow row, Expression<Long> tested, int opcode, int target, int next) {
        operands.spill(row.flow() == Flow.BRANCH_KEEPING_STACK ? 0 : row.pops());
        out.jumpOnBits(tested, opcode, value(Value.NIL), label(target));
        out.jump(label(next));
    }

    /** Whatever these do not settle runs on into the general form. */
    private void usualCases(OpRow row, long instruction, int next) {
        operands.spill(row.pops());
        switch (Op.op(instruction)) {
            case Op.JUMP_EQUALS -> onEquality(instruction, next);
            case Op.JUMP_COMPARE -> onOrder(instruction, next);
            case Op.SWITCH -> onCases(method.switches[Op.large(instruction)]);
            case Op.NEXT -> onIterator(instruction, next);
            case Op.RETURN_SUBROUTINE -> onReturnAddress(row, instruction);
            default -> {}
        }
    }

    private void onEquality(long instruction, int next) {
        int target = Op.large(instruction);
        Expression<Long> left = operands.peek(1);
        Expression<Long> right = operands.peek(0);
        out.jumpOnBits(left, Opcodes.IFEQ, right, label(Op.accepts(instruction, Outcome.SAME) ? target : next));
        out.jumpIf(
                call(OperatorFastPaths::differ, HEAP, left, right),
                label(Op.accepts(instruction, Outcome.LESS) ? target : next));
    }

    private void onOrder(long instruction, int next) {
        Label general = new Label();
        Expression<Long> left = operands.peek(1);
        Expression<Long> right = operands.peek(0);
        int opcode =
                switch (Op.count(instruction)) {
                    case Outcome.LESS -> Opcodes.IF_ICMPLT;
                    case Outcome.LESS | Outcome.SAME -> Opcodes.IF_ICMPLE;
                    case Outcome.GREATER -> Opcodes.IF_ICMPGT;
                    default -> Opcodes.IF_ICMPGE;
                };
        out.jumpUnless(call(OperatorFastPaths::areIntegers, left, right), general);
        out.jumpOnPayloads(left, opcode, right, label(Op.large(instruction)));
        out.jump(label(next));
        out.mark(general);
    }

    /** Tests the cases in turn. As long as both sides are plain values, they are equal only if their bits are. */
    private void onCases(SwitchTable table) {
        if (table.isShortAndPlain()) {
            Expression<Long> tested = operands.peek(0);
            for (int i = 0; i < table.values.length; i++) {
                out.jumpOnBits(tested, Opcodes.IFEQ, value(table.values[i]), label(table.targets[i]));
            }
            Label otherwise = label(table.targets[table.values.length]);
            out.jumpOnBits(tested, Opcodes.IFLT, value(Value.of(Value.OBJECT, 0)), otherwise);
        }
    }

    private void onIterator(long instruction, int next) {
        Label general = new Label();
        Register element = operands.scratch;
        out.store(element, call(OperatorFastPaths::nextElement, HEAP, new Slot(Op.small(instruction))));
        out.jumpOnBits(element, Opcodes.IFEQ, value(OperatorFastPaths.UNKNOWN), general);
        out.jumpOnBits(element, Opcodes.IFEQ, value(OperatorFastPaths.NO_MORE), label(Op.large(instruction)));
        out.store(operands.nextSlot(), element);
        out.jump(label(next));
        out.mark(general);
    }

    private void onReturnAddress(OpRow row, long instruction) {
        BitSet targets = row.targets(method, instruction);
        for (int target = targets.nextSetBit(0); target >= 0; target = targets.nextSetBit(target + 1)) {
            Label other = new Label();
            out.jumpOnBits(new Slot(Op.large(instruction)), Opcodes.IFNE, value(Value.ofInt(target)), other);
            out.jumpIf(call(CallFastPaths::tickUnlessPollIsDue, FAST_PATHS), label(target));
            out.mark(other);
        }
    }

    private void generalForm(OpRow row, long instruction, int next) {
        BitSet successors = row.targets(method, instruction);
        if (row.goesOn()) {
            successors.set(next);
        }
        int[] indexes = new int[successors.cardinality()];
        Label[] targets = new Label[indexes.length];
        int index = -1;
        for (int i = 0; i < indexes.length; i++) {
            index = successors.nextSetBit(index + 1);
            indexes[i] = index;
            targets[i] = label(index);
        }
        operands.spill(0);
        out.select(
                call(InterpreterFallbacks::branch, FALLBACKS, FRAME, operands.site(next)), indexes, targets, out.stop);
    }
}
