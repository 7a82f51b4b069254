package tadpole.vm.runtime.interpreter;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a method is compiled, and keeps its code. A region begins at the method's start, or else wherever the
 * interpreter keeps finding itself: in a long loop, in an exception handler, or where another region ends.
 */
final class Entrances {
    private static final int MOST_INSTRUCTIONS = 500;

    private record Entrance(int depth, @Nullable CompiledCode code) {}

    private final Method method;
    private final int[] visits;
    private final @Nullable Entrance[] entrances;

    private Entrances(Method method) {
        this.method = method;
        visits = new int[method.instructions.length];
        entrances = new Entrance[method.instructions.length];
    }

    /** Counts a visit to a frame's next instruction, and gives the code that goes on from there, if it has earned any. */
    static @Nullable CompiledCode visit(Frame frame, int depth, int threshold) {
        Method method = frame.method;
        if (method.entrances == null) {
            if (method.visits++ < threshold) {
                return null;
            }
            method.entrances = new Entrances(method);
        }
        return method.entrances.at(frame.pc, depth, threshold);
    }

    private @Nullable CompiledCode at(int index, int depth, int threshold) {
        Entrance entrance = entrances[index];
        if (entrance == null) {
            if (index != 0 && visits[index]++ < threshold) {
                return null;
            }
            entrance = new Entrance(depth, compile(index, depth));
            entrances[index] = entrance;
            if (index == 0 && depth == 0) {
                method.compiled = entrance.code;
            }
        }
        return entrance.depth == depth ? entrance.code : null;
    }

    private @Nullable CompiledCode compile(int index, int depth) {
        for (int most = MOST_INSTRUCTIONS; most > 0 && Site.canName(method); most = most * 2 / 3) {
            Region region = new Region(method, index, depth, most);
            if (!region.isRegular()) {
                break;
            }
            byte[] classFile = Translator.translate(region);
            if (classFile != null) {
                return load(classFile);
            }
        }
        return null;
    }

    /** A hidden class is unloaded with its method, so a workbench can run one build after another. */
    private static CompiledCode load(byte[] classFile) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
            return (CompiledCode) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("generated code cannot be loaded", e);
        }
    }
}
