package tadpole.vm.runtime.core.interpreter;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.TadsObject;

/**
 * Part of a method as JVM code. It keeps the frame and its variables where the interpreter does, and writes its operands
 * and position back before anything can look. So it can stop after any instruction, or be abandoned by a Java exception,
 * and the interpreter simply goes on.
 */
public abstract class CompiledCode {
    /** As the site: the caller is {@link DispatchLoop}, which takes the stack as it finds it. */
    static final int DISPATCHED = -1;

    /**
     * Given the method's place ({@link PropertyCell#ABSENT} for a function), makes the call that {@code frame} has come to, with
     * {@code count} arguments. Given none, runs {@code frame} itself. The {@link Site} is the caller's in both cases.
     *
     * @return true if the call is over, R0 has its result and the caller's compiled code can go on; the stack's top and
     *     size are then out of date. Otherwise the stack says what comes next.
     */
    public abstract boolean run(Frame frame, int site, int count, TadsObject self, @Nullable PropertyCell called);

    /**
     * Defines a subclass in this package, and makes its one instance. A hidden class is unloaded with its method, so a
     * workbench can run one build after another.
     */
    public static CompiledCode load(byte[] classFile, Object[] constants) {
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile, constants, true)
                    .lookupClass();
            return (CompiledCode) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("generated code cannot be loaded", e);
        }
    }

    /** Gives a subclass's static initializer what it was {@link #load loaded} with. */
    public static Object[] constantsOf(MethodHandles.Lookup generated) {
        try {
            return MethodHandles.classData(generated, "_", Object[].class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("generated code cannot reach its constants", e);
        }
    }
}
