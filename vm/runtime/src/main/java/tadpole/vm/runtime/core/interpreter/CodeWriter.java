package tadpole.vm.runtime.core.interpreter;

import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.core.object.PropertyCell;

/**
 * Writes a subclass of {@link CompiledCode}. Every JVM variable has one type throughout, and the JVM's stack is empty at
 * every label, so the verifier's frames are all alike and need no analysis.
 */
final class CodeWriter {
    private static final String PACKAGE = "tadpole/vm/runtime/core/interpreter/";
    private static final String CODE = PACKAGE + "CompiledCode";

    // Descriptors
    static final String FRAME = "L" + PACKAGE + "Frame;";
    static final String METHOD = "L" + PACKAGE + "Method;";
    static final String COMPILED = "L" + CODE + ";";
    static final String OBJECT = "Ltadpole/vm/runtime/core/object/TadsObject;";
    static final String PLACE = "Ltadpole/vm/runtime/core/object/PropertyCell;";
    static final String HEAP = "Ltadpole/vm/runtime/core/heap/Heap;";
    private static final String RUN = "(" + FRAME + "II" + OBJECT + PLACE + ")Z";

    /** The objects that the class keeps in static fields, so that HotSpot can take them for constants. */
    enum Constant {
        QUICK("L" + PACKAGE + "CallFastPaths;"),
        SLOW("L" + PACKAGE + "InterpreterFallbacks;"),
        STACK("L" + PACKAGE + "CallStack;"),
        VALUES("[J"),
        OBJECTS(HEAP),
        NON_OBJECT(OBJECT),
        ABSENT(PLACE),
        OWN_METHOD(METHOD);

        private final String descriptor;
        private final String type;

        Constant(String descriptor) {
            this.descriptor = descriptor;
            type = typeOf(descriptor);
        }

        /** The class data that the generated class is defined with, in the order above. */
        static Object[] valuesFor(CallFastPaths quick, Method method) {
            return new Object[] {
                quick,
                quick.slow(),
                quick.stack(),
                quick.stack().values,
                quick.heap(),
                quick.nonObject(),
                PropertyCell.ABSENT,
                method
            };
        }
    }

    /** The parameters of {@link CompiledCode#run}, then the other JVM variables that are not registers. */
    enum Variable {
        THIS(0, COMPILED),
        OWN_FRAME(1, FRAME),
        CALLERS_SITE(2, "I"),
        COUNT(3, "I"),
        SELF(4, OBJECT),
        CALLED(5, PLACE),
        BASE(6, "I"),
        RECEIVER(7, OBJECT),
        TARGET_CODE(8, COMPILED);

        private final int index;
        private final String descriptor;

        Variable(int index, String descriptor) {
            this.index = index;
            this.descriptor = descriptor;
        }

        private boolean isInt() {
            return descriptor.length() == 1;
        }
    }

    private static final int FIRST_REGISTER = Variable.values().length;
    private static final int MOST_JVM_OPERANDS = 12;

    /** Where the code goes once it has written back its state and cannot go on. */
    final Label stop = new Label();

    private final ClassWriter type = new ClassWriter(0);
    private final String className;
    private final MethodVisitor code;
    private final int registers;
    private int lastMarked = -1;

    /** A register is a JVM variable that holds one value. */
    CodeWriter(String name, int registers) {
        this.registers = registers;
        className = PACKAGE + name;
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, className, null, CODE, null);
        writeConstants();
        writeConstructor();
        code = type.visitMethod(0, "run", RUN, null, null);
        code.visitCode();
        clearVariables();
    }

    private static String typeOf(String descriptor) {
        return descriptor.charAt(0) == 'L' ? descriptor.substring(1, descriptor.length() - 1) : descriptor;
    }

    private void writeConstants() {
        MethodVisitor initializer = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        String lookup = "Ljava/lang/invoke/MethodHandles$Lookup;";
        initializer.visitCode();
        initializer.visitMethodInsn(
                Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + lookup, false);
        initializer.visitMethodInsn(
                Opcodes.INVOKESTATIC, CODE, "constantsOf", "(" + lookup + ")[Ljava/lang/Object;", false);
        int position = 0;
        for (Constant constant : Constant.values()) {
            type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, constant.name(), constant.descriptor, null, null);
            initializer.visitInsn(Opcodes.DUP);
            initializer.visitIntInsn(Opcodes.BIPUSH, position++);
            initializer.visitInsn(Opcodes.AALOAD);
            initializer.visitTypeInsn(Opcodes.CHECKCAST, constant.type);
            initializer.visitFieldInsn(Opcodes.PUTSTATIC, className, constant.name(), constant.descriptor);
        }
        initializer.visitInsn(Opcodes.RETURN);
        initializer.visitMaxs(3, 0);
        initializer.visitEnd();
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

    private void clearVariables() {
        Object[] types = new Object[FIRST_REGISTER + registers];
        Arrays.fill(types, Opcodes.LONG);
        for (Variable variable : Variable.values()) {
            types[variable.index] = variable.isInt() ? Opcodes.INTEGER : typeOf(variable.descriptor);
            if (variable.index > Variable.CALLED.index) {
                code.visitInsn(variable.isInt() ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL);
                store(variable);
            }
        }
        for (int register = 0; register < registers; register++) {
            value(0);
            store(register);
        }
        code.visitFrame(Opcodes.F_FULL, types.length, types, 0, null);
        lastMarked = size();
    }

    /** The length of the JVM code so far. */
    int size() {
        Label here = new Label();
        code.visitLabel(here);
        return here.getOffset();
    }

    byte[] finish() {
        mark(stop);
        load(Constant.SLOW);
        load(Variable.OWN_FRAME);
        load(Variable.CALLERS_SITE);
        callSlow("stopped", ")Z");
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(MOST_JVM_OPERANDS, FIRST_REGISTER + 2 * registers);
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

    void load(Constant constant) {
        code.visitFieldInsn(Opcodes.GETSTATIC, className, constant.name(), constant.descriptor);
    }

    void load(Variable variable) {
        code.visitVarInsn(variable.isInt() ? Opcodes.ILOAD : Opcodes.ALOAD, variable.index);
    }

    void load(int register) {
        code.visitVarInsn(Opcodes.LLOAD, FIRST_REGISTER + 2 * register);
    }

    void store(Variable variable) {
        code.visitVarInsn(variable.isInt() ? Opcodes.ISTORE : Opcodes.ASTORE, variable.index);
    }

    void store(int register) {
        code.visitVarInsn(Opcodes.LSTORE, FIRST_REGISTER + 2 * register);
    }

    /** Pushes the array and the index of one of the frame's slots. */
    void slot(int slot) {
        load(Constant.VALUES);
        load(Variable.BASE);
        integer(CallStack.FIRST_SLOT + slot);
        code.visitInsn(Opcodes.IADD);
    }

    /** Must come before the first {@link #slot} of a frame. */
    void findSlots() {
        loadFromFrame("base", "I");
        integer(CallStack.FIRST_SLOT);
        code.visitInsn(Opcodes.ISUB);
        integer(CallStack.BASE_MASK);
        code.visitInsn(Opcodes.IAND);
        store(Variable.BASE);
    }

    void loadSlot(int slot) {
        slot(slot);
        code.visitInsn(Opcodes.LALOAD);
    }

    void loadResult() {
        load(Constant.STACK);
        code.visitFieldInsn(Opcodes.GETFIELD, Constant.STACK.type, "result", "J");
    }

    void storeResult(int register) {
        load(Constant.STACK);
        load(register);
        code.visitFieldInsn(Opcodes.PUTFIELD, Constant.STACK.type, "result", "J");
    }

    void loadFromFrame(String field, String descriptor) {
        load(Variable.OWN_FRAME);
        code.visitFieldInsn(Opcodes.GETFIELD, PACKAGE + "Frame", field, descriptor);
    }

    /** Takes the frame and a value from the JVM's stack. */
    void storeInFrame(String field) {
        code.visitFieldInsn(Opcodes.PUTFIELD, PACKAGE + "Frame", field, "J");
    }

    /** Pushes a helper, the frame and a site: the start of most calls. */
    void beginStep(Constant helper, int site) {
        load(helper);
        load(Variable.OWN_FRAME);
        integer(site);
    }

    /** Every slow step takes a frame and a site first; the descriptor goes on from there. */
    void callSlow(String name, String restOfDescriptor) {
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, Constant.SLOW.type, name, "(" + FRAME + "I" + restOfDescriptor, false);
    }

    void callQuick(String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Constant.QUICK.type, name, descriptor, false);
    }

    void callShortcut(String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, PACKAGE + "OperatorFastPaths", name, descriptor, false);
    }

    void callCompiledCode() {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CODE, "run", RUN, false);
    }

    /** Takes the answer of a step. */
    void stopUnlessTrue() {
        jump(Opcodes.IFEQ, stop);
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    /** Compares the value on the JVM's stack with a constant, and jumps as an {@code IF} opcode says. */
    void jump(int opcode, long constant, Label target) {
        value(constant);
        code.visitInsn(Opcodes.LCMP);
        jump(opcode, target);
    }

    /** Jumps by the integer on the JVM's stack. */
    void select(int[] ascendingKeys, Label[] targets, Label otherwise) {
        code.visitLookupSwitchInsn(otherwise, ascendingKeys, targets);
    }

    void mark(Label label) {
        code.visitLabel(label);
        if (label.getOffset() != lastMarked) {
            code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            lastMarked = label.getOffset();
        }
    }
}
