package tadpole.vm.runtime.core.interpreter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code of a method that is often run. A region begins at the method's start, or else wherever the
 * interpreter keeps finding itself: in a long loop, in an exception handler, or where another region ends.
 */
final class CompiledRegions {
    private record Entry(int depth, @Nullable CompiledCode code) {}

    private final Method method;
    private final RegionCompiler compiler;
    private final CallFastPaths fastPaths;

    /** The method's code with the traps that it had. A region ends at each. */
    private final long[] trapped;

    private final int threshold;
    private final int[] visits;
    private final @Nullable Entry[] entries;

    CompiledRegions(Method method, RegionCompiler compiler, CallFastPaths fastPaths, int threshold) {
        this.compiler = compiler;
        this.fastPaths = fastPaths;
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
        CompiledCode code = Site.canName(method) ? compiler.compile(method, trapped, index, depth, fastPaths) : null;
        entries[index] = new Entry(depth, code);
        method.use(this);
        return code;
    }
}
