package tadpole.vm.runtime.intrinsics.regex;

import java.util.HashMap;
import java.util.Map;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;

/** A VM's last match, which {@code rexGroup} reads, and what its searches reuse. */
final class Searches implements VmPart {
    /** Far more than a library has, yet a bound on a program that builds its patterns as it goes. */
    private static final int MOST_CACHED_PATTERNS = 1024;

    final Searcher searcher;
    final Groups lastMatch;
    private final Map<String, Regex> patterns;

    private Searches(Searcher searcher, Groups lastMatch, Map<String, Regex> patterns) {
        this.searcher = searcher;
        this.lastMatch = lastMatch;
        this.patterns = patterns;
    }

    static Searches of(Vm vm) {
        return vm.part(Searches.class, Searches::create);
    }

    private static Searches create(Vm vm) {
        return new Searches(new Searcher(vm.debugHook()::poll), new Groups(), new HashMap<>());
    }

    /** The pattern of a RexPattern, or of a string in pattern syntax. */
    Regex patternOf(Vm vm, long value) {
        RexPattern pattern = vm.objectAs(value, RexPattern.class);
        return pattern != null ? pattern.regex(vm) : compile(vm.string(value));
    }

    Regex compile(String source) {
        Regex regex = patterns.get(source);
        if (regex == null) {
            if (patterns.size() == MOST_CACHED_PATTERNS) {
                patterns.clear();
            }
            regex = new Regex(source);
            patterns.put(source, regex);
        }
        return regex;
    }

    /** Only the last match is visible to the program, so the copy shares the rest. */
    @Override
    public VmPart copy() {
        return new Searches(searcher, lastMatch.copy(), patterns);
    }
}
