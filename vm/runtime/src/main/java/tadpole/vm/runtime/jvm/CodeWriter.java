package tadpole.vm.runtime.jvm;

import static tadpole.vm.runtime.jvm.Call.call;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tadpole.vm.runtime.core.interpreter.CompiledCode;
import tadpole.vm.runtime.core.interpreter.FrameFastPaths;
import tadpole.vm.runtime.core.interpreter.InterpreterFallbacks;
import tadpole.vm.runtime.jvm.Expression.Register;
import tadpole.vm.runtime.jvm.Expression.Slot;

/**
 * Writes a subclass of {@link CompiledCode}. Every JVM variable has one type throughout, and the JVM's stack is empty at
 * every label, so the verifier's frames are all alike and need no analysis.
 */
final class CodeWriter {
    /** The interpreter's, whose fields the code reads. */
    private static final String PACKAGE = CompiledCode.class.getPackageName().replace('.', '/');

    private static final String SUPERCLASS = Type.getInternalName(CompiledCode.class);
    private static final String NO_PARAMETERS = Type.getMethodDescriptor(Type.VOID_TYPE);
    private static final Call.Function1<MethodHandles.Lookup, Object[]> CLASS_DATA = CompiledCode::constantsOf;
    private static final Expression<Integer> BASE = Field.field(FrameFastPaths::base, Variable.FRAME);

    /** This asks who called it, so a method reference to it would have the JVM write classes of its own. */
    private static final Helper LOOKUP = new Helper(
            true,
            Type.getInternalName(MethodHandles.class),
            "lookup",
            Type.getMethodDescriptor(Type.getType(MethodHandles.Lookup.class)));

    private static final int FIRST_REGISTER = Variable.ALL.size();
    private static final int MOST_JVM_OPERANDS = 12;

    /** Where the code goes once it has written back its state and cannot go on. */
    final Label stop = new Label();

    private final ClassWriter type = new ClassWriter(0);
    private final Linkage linkage;
    private final String className;
    private final MethodVisitor code;
    private final int registers;
    private int lastMarked = -1;

    CodeWriter(Linkage linkage, String name, int registers) {
        this.linkage = linkage;
        this.registers = registers;
        className = PACKAGE + "/" + name;
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, className, null, SUPERCLASS, null);
        writeConstants();
        writeConstructor();
        Helper run = linkage.helper(Variable.RUN.helper());
        code = type.visitMethod(Opcodes.ACC_PUBLIC, run.name(), run.descriptor(), null, null);
        code.visitCode();
        clearVariables();
    }

    private void writeConstants() {
        MethodVisitor initializer = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", NO_PARAMETERS, null, null);
        initializer.visitCode();
        LOOKUP.writeCall(initializer);
        linkage.helper(CLASS_DATA).writeCall(initializer);
        int position = 0;
        for (Constant<?> constant : Constant.ALL) {
            type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, constant.name(), constant.descriptor(), null, null);
            initializer.visitInsn(Opcodes.DUP);
            initializer.visitIntInsn(Opcodes.BIPUSH, position++);
            initializer.visitInsn(Opcodes.AALOAD);
            initializer.visitTypeInsn(Opcodes.CHECKCAST, constant.internalName());
            initializer.visitFieldInsn(Opcodes.PUTSTATIC, className, constant.name(), constant.descriptor());
        }
        initializer.visitInsn(Opcodes.RETURN);
        initializer.visitMaxs(3, 0);
        initializer.visitEnd();
    }

    private void writeConstructor() {
        MethodVisitor constructor = type.visitMethod(0, "<init>", NO_PARAMETERS, null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", NO_PARAMETERS, false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(1, 1);
        constructor.visitEnd();
    }

    private void clearVariables() {
        Object[] types = new Object[FIRST_REGISTER + registers];
        Arrays.fill(types, Opcodes.LONG);
        for (Variable<?> variable : Variable.ALL) {
            types[variable.index()] =
                    variable.isInt() ? Opcodes.INTEGER : variable.type().getInternalName();
            if (!variable.isParameter()) {
                code.visitInsn(variable.isInt() ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL);
                code.visitVarInsn(variable.isInt() ? Opcodes.ISTORE : Opcodes.ASTORE, variable.index());
            }
        }
        for (int register = 0; register < registers; register++) {
            store(new Register(register), Expression.value(0));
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
        answer(call(InterpreterFallbacks::stopped, Constant.FALLBACKS, Variable.FRAME, Variable.CALLERS_SITE));
        code.visitMaxs(MOST_JVM_OPERANDS, FIRST_REGISTER + 2 * registers);
        code.visitEnd();
        return type.toByteArray();
    }

    // The parts of expressions

    void loadInteger(int number) {
        if (number >= -1 && number <= 5) {
            code.visitInsn(Opcodes.ICONST_0 + number);
        } else if (number == (short) number) {
            code.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
        } else {
            code.visitLdcInsn(number);
        }
    }

    void loadValue(long value) {
        if (value == 0) {
            code.visitInsn(Opcodes.LCONST_0);
        } else {
            code.visitLdcInsn(value);
        }
    }

    void load(Constant<?> constant) {
        code.visitFieldInsn(Opcodes.GETSTATIC, className, constant.name(), constant.descriptor());
    }

    void load(Variable<?> variable) {
        code.visitVarInsn(variable.isInt() ? Opcodes.ILOAD : Opcodes.ALOAD, variable.index());
    }

    void load(Register register) {
        code.visitVarInsn(Opcodes.LLOAD, FIRST_REGISTER + 2 * register.number());
    }

    void load(Slot slot) {
        loadArrayAndIndex(slot);
        code.visitInsn(Opcodes.LALOAD);
    }

    private void loadArrayAndIndex(Slot slot) {
        load(Constant.VALUES);
        load(Variable.ORIGIN);
        loadInteger(FrameFastPaths.FIRST_SLOT + slot.number());
        code.visitInsn(Opcodes.IADD);
    }

    void mask(long bits) {
        loadValue(bits);
        code.visitInsn(Opcodes.LAND);
    }

    void readField(Serializable getter) {
        linkage.helper(getter).writeFieldRead(code);
    }

    void invoke(Serializable helper) {
        linkage.helper(helper).writeCall(code);
    }

    // Statements

    <T> void store(Variable<T> variable, Expression<T> value) {
        value.writeTo(this);
        code.visitVarInsn(variable.isInt() ? Opcodes.ISTORE : Opcodes.ASTORE, variable.index());
    }

    void store(Register register, Expression<Long> value) {
        value.writeTo(this);
        code.visitVarInsn(Opcodes.LSTORE, FIRST_REGISTER + 2 * register.number());
    }

    void store(Slot slot, Expression<Long> value) {
        loadArrayAndIndex(slot);
        value.writeTo(this);
        code.visitInsn(Opcodes.LASTORE);
    }

    /** Must come before the first use of a frame's slots. */
    void findSlots() {
        BASE.writeTo(this);
        loadInteger(FrameFastPaths.FIRST_SLOT);
        code.visitInsn(Opcodes.ISUB);
        loadInteger(FrameFastPaths.BASE_MASK);
        code.visitInsn(Opcodes.IAND);
        code.visitVarInsn(Opcodes.ISTORE, Variable.ORIGIN.index());
    }

    void perform(Call<Void> action) {
        action.writeTo(this);
    }

    /** Returns from {@link CompiledCode#run}. */
    void answer(Expression<Boolean> answer) {
        answer.writeTo(this);
        code.visitInsn(Opcodes.IRETURN);
    }

    void answerTrue() {
        code.visitInsn(Opcodes.ICONST_1);
        code.visitInsn(Opcodes.IRETURN);
    }

    // Jumps

    void jump(Label target) {
        code.visitJumpInsn(Opcodes.GOTO, target);
    }

    void jumpIf(Expression<Boolean> condition, Label target) {
        condition.writeTo(this);
        code.visitJumpInsn(Opcodes.IFNE, target);
    }

    void jumpUnless(Expression<Boolean> condition, Label target) {
        condition.writeTo(this);
        code.visitJumpInsn(Opcodes.IFEQ, target);
    }

    void jumpIfNull(Variable<?> variable, Label target) {
        load(variable);
        code.visitJumpInsn(Opcodes.IFNULL, target);
    }

    /** Compares the bits of two values, and jumps as an {@code IF} opcode says. */
    void jumpOnBits(Expression<Long> left, int opcode, Expression<Long> right, Label target) {
        left.writeTo(this);
        right.writeTo(this);
        code.visitInsn(Opcodes.LCMP);
        code.visitJumpInsn(opcode, target);
    }

    /** Compares the payloads of two values, and jumps as an {@code IF_ICMP} opcode says. */
    void jumpOnPayloads(Expression<Long> left, int opcode, Expression<Long> right, Label target) {
        left.writeTo(this);
        code.visitInsn(Opcodes.L2I);
        right.writeTo(this);
        code.visitInsn(Opcodes.L2I);
        code.visitJumpInsn(opcode, target);
    }

    void select(Expression<Integer> key, int[] ascendingKeys, Label[] targets, Label otherwise) {
        key.writeTo(this);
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
