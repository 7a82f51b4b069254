package tadpole.vm.runtime.interpreter;

import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a subclass of {@link CompiledCode}. Every JVM variable has one type throughout, and the JVM's stack is empty at
 * every label, so the verifier's frames are all alike and need no analysis.
 */
final class CodeWriter {
    /** {@link CompiledSteps} and {@link CompiledCalls}. */
    enum Helper {
        STEPS,
        CALLS
    }

    private static final String PACKAGE = "tadpole/vm/runtime/interpreter/";
    private static final String CODE = PACKAGE + "CompiledCode";
    private static final String CALLS = PACKAGE + "CompiledCalls";
    private static final String STEPS = PACKAGE + "CompiledSteps";
    private static final String FRAME = PACKAGE + "Frame";
    private static final String STACK = PACKAGE + "CallStack";

    /** The descriptor of a callee's code. */
    static final String CALLEE = "L" + CODE + ";";

    private static final int CALLS_VARIABLE = 1;
    private static final int RESUME_VARIABLE = 2;
    private static final int FRAME_VARIABLE = 3;
    private static final int VALUES_VARIABLE = 4;
    private static final int BASE_VARIABLE = 5;
    private static final int FIRST_REGISTER = 6;
    private static final int MOST_JVM_OPERANDS = 12;

    /** Where the code goes once it has written back its state and cannot go on. */
    final Label stop = new Label();

    private final ClassWriter type = new ClassWriter(0);
    private final MethodVisitor code;
    private final int calleeVariable;
    private String receiver = CALLS;

    /** A register is a JVM variable that holds one value. */
    CodeWriter(String name, int registers) {
        calleeVariable = FIRST_REGISTER + 2 * registers;
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, PACKAGE + name, null, CODE, null);
        writeConstructor();
        code = type.visitMethod(0, "run", "(L" + CALLS + ";I)Z", null, null);
        code.visitCode();
        stack();
        code.visitFieldInsn(Opcodes.GETFIELD, STACK, "top", "L" + FRAME + ";");
        code.visitVarInsn(Opcodes.ASTORE, FRAME_VARIABLE);
        frameField("slots", "[J");
        code.visitVarInsn(Opcodes.ASTORE, VALUES_VARIABLE);
        frameField("base", "I");
        code.visitVarInsn(Opcodes.ISTORE, BASE_VARIABLE);
        Object[] variables = Arrays.copyOf(
                new Object[] {CODE, CALLS, Opcodes.INTEGER, FRAME, "[J", Opcodes.INTEGER}, FIRST_REGISTER + registers);
        for (int register = 0; register < registers; register++) {
            value(0);
            store(register);
            variables[FIRST_REGISTER + register] = Opcodes.LONG;
        }
        code.visitFrame(Opcodes.F_FULL, variables.length, variables, 0, null);
    }

    private void writeConstructor() {
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, CODE, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(1, 1);
        constructor.visitEnd();
    }

    /** The length of the JVM code so far. */
    int size() {
        Label here = new Label();
        code.visitLabel(here);
        return here.getOffset();
    }

    byte[] finish() {
        mark(stop);
        beginCall(Helper.CALLS);
        code.visitVarInsn(Opcodes.ILOAD, RESUME_VARIABLE);
        endCall("stopped", ")Z");
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(MOST_JVM_OPERANDS, calleeVariable + 1);
        code.visitEnd();
        return type.toByteArray();
    }

    void instruction(int opcode) {
        code.visitInsn(opcode);
    }

    void integer(int number) {
        if (number >= -1 && number <= 5) {
            code.visitInsn(Opcodes.ICONST_0 + number);
        } else if (number == (short) number) {
            code.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
        } else {
            code.visitLdcInsn(number);
        }
    }

    void value(long value) {
        if (value == 0) {
            code.visitInsn(Opcodes.LCONST_0);
        } else {
            code.visitLdcInsn(value);
        }
    }

    void load(int register) {
        code.visitVarInsn(Opcodes.LLOAD, FIRST_REGISTER + 2 * register);
    }

    void store(int register) {
        code.visitVarInsn(Opcodes.LSTORE, FIRST_REGISTER + 2 * register);
    }

    /** Pushes the array and the index of one of the frame's slots. */
    void slot(int slot) {
        code.visitVarInsn(Opcodes.ALOAD, VALUES_VARIABLE);
        code.visitVarInsn(Opcodes.ILOAD, BASE_VARIABLE);
        if (slot != 0) {
            integer(slot);
            code.visitInsn(Opcodes.IADD);
        }
    }

    void loadSlot(int slot) {
        slot(slot);
        code.visitInsn(Opcodes.LALOAD);
    }

    void loadResult() {
        stack();
        code.visitFieldInsn(Opcodes.GETFIELD, STACK, "result", "J");
    }

    void loadContext(String field) {
        frameField(field, "J");
    }

    void storeContext(String field, Runnable value) {
        code.visitVarInsn(Opcodes.ALOAD, FRAME_VARIABLE);
        value.run();
        code.visitFieldInsn(Opcodes.PUTFIELD, FRAME, field, "J");
    }

    private void frameField(String field, String descriptor) {
        code.visitVarInsn(Opcodes.ALOAD, FRAME_VARIABLE);
        code.visitFieldInsn(Opcodes.GETFIELD, FRAME, field, descriptor);
    }

    private void stack() {
        code.visitVarInsn(Opcodes.ALOAD, CALLS_VARIABLE);
        code.visitFieldInsn(Opcodes.GETFIELD, CALLS, "stack", "L" + STACK + ";");
    }

    /** Pushes the receiver and the first argument of a call, which {@link #endCall} makes. */
    void beginCall(Helper helper) {
        code.visitVarInsn(Opcodes.ALOAD, CALLS_VARIABLE);
        if (helper == Helper.STEPS) {
            code.visitFieldInsn(Opcodes.GETFIELD, CALLS, "steps", "L" + STEPS + ";");
        }
        code.visitVarInsn(Opcodes.ALOAD, FRAME_VARIABLE);
        receiver = helper == Helper.STEPS ? STEPS : CALLS;
    }

    /** Every helper's method takes a frame and an integer first; the descriptor goes on from there. */
    void endCall(String name, String restOfDescriptor) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, receiver, name, "(L" + FRAME + ";I" + restOfDescriptor, false);
    }

    /** Runs the code on the JVM's stack, unless that is null. Each site makes its own call, so that HotSpot can bind it. */
    void runCallee(int resumeAt) {
        Label done = new Label();
        code.visitInsn(Opcodes.DUP);
        code.visitVarInsn(Opcodes.ASTORE, calleeVariable);
        jump(Opcodes.IFNULL, done);
        code.visitVarInsn(Opcodes.ALOAD, calleeVariable);
        code.visitVarInsn(Opcodes.ALOAD, CALLS_VARIABLE);
        integer(resumeAt);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CODE, "run", "(L" + CALLS + ";I)Z", false);
        jump(Opcodes.IFEQ, stop);
        mark(done);
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    /** Jumps by the integer on the JVM's stack, and stops at any that is not listed. */
    void select(int[] ascendingKeys, Label[] targets) {
        code.visitLookupSwitchInsn(stop, ascendingKeys, targets);
    }

    void mark(Label label) {
        code.visitLabel(label);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }
}
