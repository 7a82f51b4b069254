package tadpole.vm.runtime.core.interpreter;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code of a method that is often run. A region begins at the method's start, or else wherever the
 * interpreter keeps finding itself: in a long loop, in an exception handler, or where another region ends.
 */
final class CompiledRegions {
    static final int MOST_INSTRUCTIONS = 500;

    private record Entry(int depth, @Nullable CompiledCode code) {}

    private final Method method;
    private final Linkage linkage;

    /** The method's code with the traps that it had. A region ends at each. */
    private final long[] trapped;

    private final int threshold;
    private final int[] visits;
    private final @Nullable Entry[] entries;

    CompiledRegions(Method method, Linkage linkage, int threshold) {
        this.linkage = linkage;
        trapped = method.code == method.instructions ? method.code : method.code.clone();
        this.method = method;
        this.threshold = threshold;
        visits = new int[method.instructions.length];
        entries = new Entry[method.instructions.length];
    }

    boolean suitsTraps() {
        return Arrays.equals(trapped, method.code);
    }

    @Nullable
    CompiledCode wholeCall() {
        Entry start = entries[0];
        return start != null && start.depth == 0 ? start.code : null;
    }

    /** Counts a visit to an instruction, and gives the code that goes on from there, if it has earned any. */
    @Nullable
    CompiledCode visit(int index, int depth) {
        Entry entry = entries[index];
        if (entry == null) {
            return index == 0 || visits[index]++ >= threshold ? open(index, depth) : null;
        }
        return entry.depth == depth ? entry.code : null;
    }

    private @Nullable CompiledCode open(int index, int depth) {
        CompiledCode code = compile(index, depth);
        entries[index] = new Entry(depth, code);
        method.use(this);
        return code;
    }

    private @Nullable CompiledCode compile(int index, int depth) {
        for (int most = MOST_INSTRUCTIONS; most > 0 && Site.canName(method); most = most * 2 / 3) {
            Region region = new Region(method, trapped, index, depth, most);
            if (!region.isRegular() || !region.members.get(index)) {
                break;
            }
            byte[] classFile = Translator.translate(region, linkage);
            if (classFile != null) {
                return load(classFile);
            }
        }
        return null;
    }

    /** A hidden class is unloaded with its method, so a workbench can run one build after another. */
    private CompiledCode load(byte[] classFile) {
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(
                            classFile, CodeWriter.Constant.valuesFor(linkage.quick, method), true)
                    .lookupClass();
            return (CompiledCode) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("generated code cannot be loaded", e);
        }
    }
}
