package tadpole.vm.runtime.core.interpreter;

import static tadpole.vm.runtime.core.interpreter.CodeWriter.HEAP;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.CodeWriter.Constant;
import tadpole.vm.runtime.core.interpreter.CodeWriter.Variable;

/**
 * Translates a {@link Region} to JVM code. An instruction's usual case is written out, and the rest goes to {@link
 * InterpreterFallbacks}. Each site has its own test between the two, so HotSpot leaves out whichever it has never seen there.
 */
final class Translator {
    /** HotSpot never compiles a method above 8,000 bytes, and a few follow the last instruction. */
    private static final int MOST_BYTES = 7_950;

    private final Region region;
    private final CodeWriter out;
    private final Operands operands;
    private final CallTranslator calls;
    private final BranchTranslator branches;

    private Translator(Region region, Linkage linkage) {
        this.region = region;
        int scratch = region.deepest() + 1;
        out = new CodeWriter("At" + Math.max(0, region.method.address()) + "_" + region.entry, scratch + 1);
        operands = new Operands(out, region.method.localCount, scratch);
        calls = new CallTranslator(out, operands, linkage);
        branches = new BranchTranslator(out, operands, region);
    }

    /** The class file, or null if the code would be too long. */
    static byte @Nullable [] translate(Region region, Linkage linkage) {
        return new Translator(region, linkage).translateAll();
    }

    private byte @Nullable [] translateAll() {
        calls.enter(region);
        out.jump(Opcodes.GOTO, branches.label(region.entry));
        boolean fallsIn = false;
        for (int index = region.reached.nextSetBit(0); index >= 0; index = region.reached.nextSetBit(index + 1)) {
            if (region.jumpTargets.get(index)) {
                if (fallsIn) {
                    operands.spill(0);
                }
                out.mark(branches.label(index));
                operands.reset(region.depthAt(index));
            }
            fallsIn = region.members.get(index) ? translate(index) : leaveRegion("writeBack", index);
        }
        return out.size() <= MOST_BYTES ? out.finish() : null;
    }

    /** Returns whether the JVM code runs on into that of the next instruction. */
    private boolean translate(int index) {
        long instruction = region.method.instructions[index];
        int op = Op.op(instruction);
        int large = Op.large(instruction);
        int next = index + 1;
        if (Op.isBranch(op)) {
            branches.translate(instruction, next);
            return false;
        } else if (Region.endsRegion(op)) {
            return leaveRegion(op == Op.THROW ? "throwTop" : "handOver", next);
        }
        switch (op) {
            case Op.PUSH -> push(() -> out.value(Op.constant(instruction)));
            case Op.GET_LOCAL -> push(() -> out.loadSlot(large));
            case Op.GET_R0 -> push(out::loadResult);
            case Op.PUSH_SELF -> push(() -> out.loadFromFrame("self", "J"));
            case Op.PUSH_INVOKEE -> push(() -> out.loadFromFrame("invokee", "J"));
            case Op.PICK -> push(() -> operands.load(large));
            case Op.PUSH_CONTEXT_PART -> contextPart(large, next);
            case Op.SET_LOCAL, Op.SET_LOCAL_R0 -> {
                out.slot(large);
                operands.popOrLoadResult(op == Op.SET_LOCAL);
                out.instruction(Opcodes.LASTORE);
            }
            case Op.SET_SELF -> {
                out.load(Variable.OWN_FRAME);
                operands.pop(1);
                out.storeInFrame("self");
                calls.noteNewSelf();
            }
            case Op.LOAD_CONTEXT -> {
                step(next);
                calls.noteNewSelf();
            }
            case Op.DISCARD -> operands.drop(large);
            case Op.SWAP -> operands.swap(Op.small(instruction), large);
            case Op.ADD_TO_LOCAL -> {} // The general form, which follows, is as quick here.
            case Op.NOT ->
                push(() -> {
                    operands.pop(1);
                    out.callShortcut("not", "(J)J");
                });
            case Op.TICK -> {
                operands.spill(0);
                out.beginStep(Constant.QUICK, operands.site(next));
                out.callQuick("tick", "(" + CodeWriter.FRAME + "I)Z");
                out.stopUnlessTrue();
            }
            case Op.RETURN, Op.RETURN_R0 -> {
                calls.leave(op == Op.RETURN, next);
                return false;
            }
            default -> {
                if (!operator(instruction, next) && !calls.translate(instruction, next)) {
                    step(next);
                }
            }
        }
        return true;
    }

    private void push(Runnable source) {
        source.run();
        operands.push();
    }

    private void contextPart(int part, int next) {
        switch (part) {
            case Op.TARGET_PROPERTY -> {
                out.loadFromFrame("targetProperty", "I");
                push(() -> out.callShortcut("property", "(I)J"));
            }
            case Op.TARGET_OBJECT -> push(() -> out.loadFromFrame("targetObject", "J"));
            case Op.DEFINING_OBJECT -> push(() -> out.loadFromFrame("definingObject", "J"));
            default -> step(next);
        }
    }

    /** False if the instruction is no operator that has a shortcut. */
    private boolean operator(long instruction, int next) {
        int op = Op.op(instruction);
        int count = op == Op.SET_INDEX ? 3 : op == Op.BOOLIZE ? 1 : 2;
        switch (op) {
            case Op.ADD -> shortcut("sum", "(JJ)J", count);
            case Op.SUBTRACT -> shortcut("difference", "(JJ)J", count);
            case Op.MULTIPLY -> shortcut("product", "(JJ)J", count);
            case Op.DIVIDE -> shortcut("quotient", "(JJ)J", count);
            case Op.MODULO -> shortcut("remainder", "(JJ)J", count);
            case Op.AND -> shortcut("and", "(JJ)J", count);
            case Op.OR -> shortcut("or", "(JJ)J", count);
            case Op.BOOLIZE -> shortcut("logical", "(J)J", count);
            case Op.INDEX, Op.SET_INDEX -> {
                out.load(Constant.OBJECTS);
                shortcut(op == Op.INDEX ? "element" : "setElement", "(" + HEAP + "J".repeat(count) + ")J", count);
            }
            case Op.EQUALS -> {
                out.load(Constant.OBJECTS);
                out.integer(Op.count(instruction));
                shortcut("equal", "(" + HEAP + "IJJ)J", count);
            }
            case Op.COMPARE -> {
                out.integer(Op.count(instruction));
                shortcut("compare", "(IJJ)J", count);
            }
            default -> {
                return false;
            }
        }
        operands.replaceUnlessUnknown(count, () -> operateSlowly(op, next));
        return true;
    }

    private void operateSlowly(int op, int next) {
        out.beginStep(Constant.SLOW, operands.site(next));
        switch (op) {
            case Op.BOOLIZE, Op.EQUALS, Op.COMPARE -> out.callSlow("step", ")Z");
            default -> {
                out.integer(op);
                out.callSlow("operate", "I)Z");
            }
        }
    }

    private void shortcut(String name, String descriptor, int count) {
        operands.loadTop(count);
        out.callShortcut(name, descriptor);
    }

    private void step(int next) {
        operands.spill(0);
        out.beginStep(Constant.SLOW, operands.site(next));
        out.callSlow("step", ")Z");
        out.stopUnlessTrue();
        operands.reset(region.depthAt(next));
    }

    private boolean leaveRegion(String step, int next) {
        operands.spill(0);
        out.beginStep(Constant.SLOW, operands.site(next));
        out.callSlow(step, ")V");
        out.jump(Opcodes.GOTO, out.stop);
        return false;
    }
}
