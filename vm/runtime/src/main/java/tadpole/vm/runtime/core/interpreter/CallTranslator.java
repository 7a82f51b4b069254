package tadpole.vm.runtime.core.interpreter;

import static tadpole.vm.runtime.core.interpreter.CodeWriter.COMPILED;
import static tadpole.vm.runtime.core.interpreter.CodeWriter.FRAME;
import static tadpole.vm.runtime.core.interpreter.CodeWriter.HEAP;
import static tadpole.vm.runtime.core.interpreter.CodeWriter.METHOD;
import static tadpole.vm.runtime.core.interpreter.CodeWriter.OBJECT;
import static tadpole.vm.runtime.core.interpreter.CodeWriter.PLACE;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.CodeWriter.Constant;
import tadpole.vm.runtime.core.interpreter.CodeWriter.Variable;
import tadpole.vm.runtime.value.Value;

/** Translates properties, calls and returns, by putting together the pieces in {@link CallFastPaths}. */
final class CallTranslator {
    private final CodeWriter out;
    private final Operands operands;
    private final Linkage linkage;

    CallTranslator(CodeWriter out, Operands operands, Linkage linkage) {
        this.out = out;
        this.operands = operands;
        this.linkage = linkage;
    }

    /** A method opens its own frame, so that the code for that stands once and not at every call. */
    void enter(Region region) {
        if (region.isWholeCall()) {
            Label open = new Label();
            out.load(Variable.CALLED);
            out.jump(Opcodes.IFNULL, open);
            openFrame(region.method);
            out.mark(open);
        }
        out.findSlots();
    }

    private void openFrame(Method method) {
        Label possible = new Label();
        out.load(Constant.QUICK);
        out.load(Variable.OWN_FRAME);
        out.load(Variable.COUNT);
        out.integer(method.leastArguments);
        out.integer(method.mostArguments);
        out.callQuick("canEnter", "(" + FRAME + "III)Z");
        out.jump(Opcodes.IFNE, possible);
        out.load(Constant.SLOW);
        out.load(Variable.OWN_FRAME);
        out.load(Variable.CALLERS_SITE);
        out.callSlow("call", ")Z");
        out.instruction(Opcodes.IRETURN);

        out.mark(possible);
        out.load(Constant.QUICK);
        out.load(Variable.OWN_FRAME);
        out.load(Variable.CALLERS_SITE);
        out.load(Variable.COUNT);
        out.load(Variable.SELF);
        out.load(Variable.CALLED);
        out.load(Constant.OWN_METHOD);
        out.value(Value.of(Value.FUNCTION, method.address()));
        out.callQuick("enter", "(" + FRAME + "II" + OBJECT + PLACE + METHOD + "J)" + FRAME);
        out.store(Variable.OWN_FRAME);
        out.findSlots();
        for (int local = 0; local < method.localCount; local++) {
            out.slot(local);
            out.value(Value.NIL);
            out.instruction(Opcodes.LASTORE);
        }
    }

    void leave(boolean withOperand, int next) {
        operands.spill(withOperand ? 1 : 0);
        out.beginStep(Constant.QUICK, operands.site(next) - (withOperand ? 1 : 0));
        operands.popOrLoadResult(withOperand);
        out.callQuick("leave", "(" + FRAME + "IJ)Z");
        out.stopUnlessTrue();
        out.integer(1);
        out.instruction(Opcodes.IRETURN);
    }

    void noteNewSelf() {
        out.load(Constant.QUICK);
        out.loadFromFrame("self", "J");
        out.callQuick("receiver", "(J)" + OBJECT);
        out.store(Variable.SELF);
    }

    /** False if the instruction has no quicker way than the interpreter's. */
    boolean translate(long instruction, int next) {
        int op = Op.op(instruction);
        boolean named = Op.small(instruction) != Op.PROPERTY_FROM_STACK;
        if (op >= Op.PROPERTY && op <= Op.PROPERTY_OF_OBJECT) {
            if (named && linkage.isLikelyIntrinsic(Op.small(instruction))) {
                intrinsicMethod(instruction, next);
            } else {
                property(instruction, next);
            }
        } else if (op == Op.INHERIT) {
            inherit(instruction, next);
        } else if ((op == Op.SET_PROPERTY || op == Op.SET_PROPERTY_OF_SELF) && named) {
            assign(instruction, next);
        } else if (op == Op.CALL) {
            function(instruction, next);
        } else if (op == Op.CALL_BUILTIN || op == Op.NEW) {
            operands.spill(0);
            out.beginStep(Constant.SLOW, operands.site(next));
            out.integer(Op.large(instruction));
            out.integer(Op.count(instruction));
            out.callSlow(op == Op.NEW ? "construct" : "callBuiltin", "II)Z");
            out.stopUnlessTrue();
            operands.drop(Op.count(instruction));
        } else {
            return false;
        }
        return true;
    }

    private void loadTarget(long instruction) {
        switch (Op.op(instruction)) {
            case Op.PROPERTY_OF_LOCAL -> out.loadSlot(Op.large(instruction));
            case Op.PROPERTY_OF_R0 -> out.loadResult();
            case Op.PROPERTY_OF_SELF, Op.SET_PROPERTY_OF_SELF -> out.loadFromFrame("self", "J");
            case Op.PROPERTY_OF_OBJECT -> out.value(Value.ofObject(Op.large(instruction)));
            default -> operands.load(Op.small(instruction) == Op.PROPERTY_FROM_STACK ? 1 : 0);
        }
    }

    /** Returns the variable that has the target as a TadsObject. */
    private Variable findReceiver(long instruction) {
        if (Op.op(instruction) == Op.PROPERTY_OF_SELF || Op.op(instruction) == Op.SET_PROPERTY_OF_SELF) {
            return Variable.SELF;
        }
        out.load(Constant.QUICK);
        loadTarget(instruction);
        out.callQuick("receiver", "(J)" + OBJECT);
        out.store(Variable.RECEIVER);
        return Variable.RECEIVER;
    }

    private void property(long instruction, int next) {
        Variable receiver = findReceiver(instruction);
        out.load(Constant.QUICK);
        out.load(receiver);
        if (Op.small(instruction) == Op.PROPERTY_FROM_STACK) {
            operands.load(0);
            out.callQuick("placeOfPointer", "(" + OBJECT + "J)" + PLACE);
            readIfPossible(instruction, receiver);
        } else {
            out.integer(linkage.numberOf(Op.small(instruction)));
            out.callQuick(Op.count(instruction) == 0 ? "read" : "place", "(" + OBJECT + "I)" + PLACE);
        }
        callUnlessRead(instruction, next, receiver);
    }

    private void inherit(long instruction, int next) {
        out.load(Constant.QUICK);
        out.load(Variable.SELF);
        out.load(Variable.OWN_FRAME);
        if (Op.small(instruction) == Op.PROPERTY_FROM_STACK) {
            operands.load(0);
        } else {
            out.value(Value.ofProperty(Op.small(instruction)));
        }
        out.callQuick("inheritedPlace", "(" + OBJECT + FRAME + "J)" + PLACE);
        readIfPossible(instruction, Variable.SELF);
        callUnlessRead(instruction, next, Variable.SELF);
    }

    /** Takes a place from the JVM's stack, and leaves what {@link CallFastPaths#read} does. */
    private void readIfPossible(long instruction, Variable receiver) {
        if (Op.count(instruction) == 0) {
            out.load(Constant.QUICK);
            out.instruction(Opcodes.SWAP);
            out.load(receiver);
            out.callQuick("read", "(" + PLACE + OBJECT + ")" + PLACE);
        }
    }

    /** Takes a place from the JVM's stack, or null if the property has been read. */
    private void callUnlessRead(long instruction, int next, Variable receiver) {
        Label done = new Label();
        out.store(Variable.CALLED);
        if (Op.count(instruction) == 0) {
            out.load(Variable.CALLED);
            out.jump(Opcodes.IFNULL, done);
            operands.copyToStack();
        } else {
            operands.spill(0);
        }
        operands.drop(Op.operandsAboveArguments(instruction));
        out.load(Constant.QUICK);
        out.load(Variable.CALLED);
        out.callQuick("codeAt", "(" + PLACE + ")" + COMPILED);
        call(instruction, next, done, () -> {
            out.load(receiver);
            out.load(Variable.CALLED);
        });
    }

    private void function(long instruction, int next) {
        operands.spill(0);
        out.load(Constant.QUICK);
        out.integer(Op.large(instruction));
        out.callQuick("codeOfFunction", "(I)" + COMPILED);
        call(instruction, next, new Label(), () -> {
            out.load(Constant.NON_OBJECT);
            out.load(Constant.ABSENT);
        });
    }

    /**
     * Takes the callee's code, if it has any, from the JVM's stack. Each site makes its own call, and only to real code, so
     * that HotSpot can bind it.
     */
    private void call(long instruction, int next, Label done, Runnable loadSelfAndPlace) {
        Label slow = new Label();
        out.store(Variable.TARGET_CODE);
        out.load(Variable.TARGET_CODE);
        out.jump(Opcodes.IFNULL, slow);
        out.load(Variable.TARGET_CODE);
        out.load(Variable.OWN_FRAME);
        out.integer(operands.site(next));
        out.integer(Op.count(instruction));
        loadSelfAndPlace.run();
        out.callCompiledCode();
        out.jump(Opcodes.IFNE, done);
        out.jump(Opcodes.GOTO, out.stop);

        out.mark(slow);
        out.beginStep(Constant.SLOW, operands.site(next));
        out.callSlow("call", ")Z");
        out.stopUnlessTrue();
        out.mark(done);
        operands.drop(Op.count(instruction));
    }

    private void intrinsicMethod(long instruction, int next) {
        int above = Op.operandsAboveArguments(instruction);
        Label done = new Label();
        if (intrinsicShortcut(instruction)) {
            Label slow = new Label();
            out.store(operands.scratch);
            out.load(operands.scratch);
            out.jump(Opcodes.IFEQ, OperatorFastPaths.UNKNOWN, slow);
            out.storeResult(operands.scratch);
            out.jump(Opcodes.GOTO, done);
            out.mark(slow);
            operands.copyToStack();
        } else {
            operands.spill(above);
        }
        out.beginStep(Constant.SLOW, operands.site(next) - above);
        loadTarget(instruction);
        out.integer(Op.small(instruction));
        out.integer(Op.count(instruction));
        out.callSlow("callProperty", "JII)Z");
        out.stopUnlessTrue();
        out.mark(done);
        operands.drop(above + Op.count(instruction));
    }

    /** The commonest methods by far have one. */
    private boolean intrinsicShortcut(long instruction) {
        int property = Op.small(instruction);
        if ((property == linkage.lengthProperty || property == linkage.iteratorProperty)
                && Op.count(instruction) == 0) {
            out.load(Constant.OBJECTS);
            loadTarget(instruction);
            out.callShortcut(property == linkage.lengthProperty ? "length" : "iterator", "(" + HEAP + "J)J");
            return true;
        } else if (property == linkage.ofKindProperty && Op.count(instruction) == 1) {
            out.load(Constant.QUICK);
            loadTarget(instruction);
            operands.load(Op.operandsAboveArguments(instruction));
            out.integer(linkage.numberOf(property));
            out.callQuick("ofKind", "(JJI)J");
            return true;
        }
        return false;
    }

    private void assign(long instruction, int next) {
        int used = Op.op(instruction) == Op.SET_PROPERTY ? 2 : 1;
        operands.spill(used);
        Variable receiver = findReceiver(instruction);
        out.beginStep(Constant.QUICK, operands.site(next) - used);
        operands.load(used - 1);
        loadTarget(instruction);
        out.load(receiver);
        out.integer(linkage.numberOf(Op.small(instruction)));
        out.callQuick("assign", "(" + FRAME + "IJJ" + OBJECT + "I)Z");
        out.stopUnlessTrue();
        operands.drop(used);
    }
}
