package tadpole.vm.runtime.jvm;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes an empty class and throws it away, which loads the parts of ASM that {@link CodeWriter} is about to need. */
final class AsmLoader implements Runnable {
    @Override
    public void run() {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, 0, "Empty", null, null, null);
        MethodVisitor code = type.visitMethod(0, "run", "()V", null, null);
        code.visitLabel(new Label());
        code.visitInsn(Opcodes.RETURN);
        type.toByteArray();
    }
}
