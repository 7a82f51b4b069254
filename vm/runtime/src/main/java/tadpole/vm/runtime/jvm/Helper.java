package tadpole.vm.runtime.jvm;

import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A method that generated code calls, as a class file names it. The names are read back from a method reference, which
 * javac has checked, so renaming a helper or changing its signature fails the build.
 */
record Helper(boolean isStatic, String owner, String name, String descriptor) {
    static Helper of(Serializable reference) {
        SerializedLambda lambda = serializedForm(reference);
        if (lambda.getImplClass().equals(lambda.getCapturingClass()) || lambda.getCapturedArgCount() > 0) {
            throw new LinkageError(lambda.getImplMethodName() + " is no plain reference to another class's method");
        }
        return new Helper(
                lambda.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic,
                lambda.getImplClass(),
                lambda.getImplMethodName(),
                lambda.getImplMethodSignature());
    }

    private static SerializedLambda serializedForm(Serializable reference) {
        try {
            Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
            writeReplace.setAccessible(true);
            return (SerializedLambda) writeReplace.invoke(reference);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a helper of generated code cannot be linked", e);
        }
    }

    Type[] parameters() {
        return Type.getArgumentTypes(descriptor);
    }

    void writeCall(MethodVisitor code) {
        code.visitMethodInsn(isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false);
    }

    /** For a getter; see {@link Field}. */
    void writeFieldRead(MethodVisitor code) {
        String holder = isStatic ? parameters()[0].getInternalName() : owner;
        code.visitFieldInsn(
                Opcodes.GETFIELD, holder, name, Type.getReturnType(descriptor).getDescriptor());
    }
}
