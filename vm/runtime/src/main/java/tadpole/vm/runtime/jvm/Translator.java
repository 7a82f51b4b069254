package tadpole.vm.runtime.jvm;

import static tadpole.vm.runtime.jvm.Call.action;
import static tadpole.vm.runtime.jvm.Call.call;
import static tadpole.vm.runtime.jvm.Constant.FALLBACKS;
import static tadpole.vm.runtime.jvm.Constant.FAST_PATHS;
import static tadpole.vm.runtime.jvm.Expression.integer;
import static tadpole.vm.runtime.jvm.Expression.value;
import static tadpole.vm.runtime.jvm.Variable.FRAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.FastPath;
import tadpole.vm.runtime.core.interpreter.InterpreterFallbacks;
import tadpole.vm.runtime.core.interpreter.OpRow;
import tadpole.vm.runtime.core.interpreter.OperatorFastPaths;
import tadpole.vm.runtime.jvm.Expression.Register;
import tadpole.vm.runtime.jvm.Expression.Slot;

/**
 * Translates a {@link Region} to JVM code. An instruction's usual case is written out or is a fast path, and the rest goes
 * to {@link InterpreterFallbacks}. Each site has its own test between the two, so HotSpot leaves out whichever it has never
 * seen there.
 */
final class Translator {
    /** HotSpot never compiles a method above 8,000 bytes, and a few follow the last instruction. */
    private static final int MOST_BYTES = 7_950;

    private static final Type HEAP_TYPE = Type.getType(Heap.class);

    private final Region region;
    private final Linkage linkage;
    private final CodeWriter out;
    private final Operands operands;
    private final CallTranslator calls;
    private final BranchTranslator branches;

    private Translator(Region region, Linkage linkage) {
        this.region = region;
        this.linkage = linkage;
        int scratch = region.deepest() + 1;
        out = new CodeWriter(linkage, "At" + Math.max(0, region.method.address()) + "_" + region.entry, scratch + 1);
        operands = new Operands(out, region.method.localCount(), new Register(scratch));
        calls = new CallTranslator(out, operands, linkage);
        branches = new BranchTranslator(out, operands, region.method);
    }

    /** The class file, or null if the code would be too long. */
    static byte @Nullable [] translate(Region region, Linkage linkage) {
        return new Translator(region, linkage).translateAll();
    }

    private byte @Nullable [] translateAll() {
        calls.enter(region);
        out.jump(branches.label(region.entry));
        boolean fallsIn = false;
        for (int index = region.reached.nextSetBit(0); index >= 0; index = region.reached.nextSetBit(index + 1)) {
            if (region.jumpTargets.get(index)) {
                if (fallsIn) {
                    operands.spill(0);
                }
                out.mark(branches.label(index));
                operands.reset(region.depthAt(index));
            }
            fallsIn = region.members.get(index) ? translate(index) : stopBefore(index);
        }
        return out.size() <= MOST_BYTES ? out.finish() : null;
    }

    private boolean stopBefore(int index) {
        operands.spill(0);
        out.perform(action(InterpreterFallbacks::writeBack, FALLBACKS, FRAME, operands.site(index)));
        out.jump(out.stop);
        return false;
    }

    /** Returns whether the JVM code runs on into that of the next instruction. */
    private boolean translate(int index) {
        long instruction = region.method.instructions[index];
        OpRow row = linkage.opTable.rowOf(instruction);
        int next = index + 1;
        switch (row.flow()) {
            case ONWARD -> onward(row, instruction, next);
            case ONWARD_OR_SKIP -> {} // The general form, which follows, is as quick here.
            case JUMP, BRANCH, BRANCH_KEEPING_STACK, END_OF_SUBROUTINE -> branches.translate(row, instruction, next);
            case RETURN -> calls.leave(row, next);
            case UNFORESEEN -> {
                operands.spill(0);
                fallBack(row, instruction, next);
                out.jump(out.stop);
            }
        }
        return row.goesOn() && !row.jumps();
    }

    private void onward(OpRow row, long instruction, int next) {
        int large = Op.large(instruction);
        switch (Op.op(instruction)) {
            case Op.PUSH -> operands.push(value(Op.constant(instruction)));
            case Op.GET_LOCAL -> operands.push(new Slot(large));
            case Op.GET_R0 -> operands.push(Operands.R0);
            case Op.PICK -> operands.push(operands.peek(large));
            case Op.DISCARD -> operands.drop(large);
            case Op.SWAP -> operands.swap(Op.small(instruction), large);
            case Op.SET_LOCAL, Op.SET_LOCAL_R0 -> {
                out.store(new Slot(large), operands.topOrR0(row));
                operands.drop(row.pops());
            }
            case Op.SET_SELF -> {
                out.perform(action(CallFastPaths::setSelf, FAST_PATHS, FRAME, operands.peek(0)));
                operands.drop(row.pops());
                calls.noteNewSelf();
            }
            case Op.LOAD_CONTEXT -> {
                generalForm(row, instruction, next);
                calls.noteNewSelf();
            }
            case Op.TICK -> {
                operands.spill(0);
                out.jumpUnless(call(CallFastPaths::tick, FAST_PATHS, FRAME, operands.site(next)), out.stop);
            }
            default -> {
                FastPath fastPath = row.fastPath();
                if (fastPath != null) {
                    fastPath(row, fastPath, instruction, next);
                } else if (!calls.translate(row, instruction, next)) {
                    generalForm(row, instruction, next);
                }
            }
        }
    }

    private void fastPath(OpRow row, FastPath fastPath, long instruction, int next) {
        Expression<Long> result = new Call<>(fastPath, argumentsOf(fastPath, row.pops(), instruction));
        if (row.fallback() == null) {
            operands.drop(row.pops());
            operands.push(result);
            return;
        }
        Label known = new Label();
        out.store(operands.scratch, result);
        out.jumpOnBits(operands.scratch, Opcodes.IFNE, value(OperatorFastPaths.UNKNOWN), known);
        operands.copyToStack();
        fallBack(row, instruction, next);
        operands.drop(row.pops());
        out.store(operands.scratch, operands.nextSlot());
        out.mark(known);
        operands.push(operands.scratch);
    }

    /** Each parameter's type says what it is; see {@link FastPath}. */
    private List<Expression<?>> argumentsOf(FastPath fastPath, int pops, long instruction) {
        List<Expression<?>> arguments = new ArrayList<>();
        int distance = pops;
        for (Type type : linkage.helper(fastPath).parameters()) {
            if (type.equals(Type.LONG_TYPE)) {
                arguments.add(operands.peek(--distance));
            } else if (type.equals(Type.INT_TYPE)) {
                arguments.add(integer(Op.count(instruction)));
            } else {
                arguments.add(type.equals(HEAP_TYPE) ? Constant.HEAP : FRAME);
            }
        }
        return arguments;
    }

    private void generalForm(OpRow row, long instruction, int next) {
        operands.spill(0);
        fallBack(row, instruction, next);
        operands.reset(region.depthAt(next));
    }

    /** The operands must be on the VM's stack. */
    private void fallBack(OpRow row, long instruction, int next) {
        OpRow.Fallback fallback =
                Objects.requireNonNull(row.fallback(), "an opcode has no translation and no fallback");
        out.jumpUnless(
                new Call<>(fallback, List.of(FALLBACKS, FRAME, operands.site(next), value(instruction))), out.stop);
    }
}
