package tadpole.vm.runtime.intrinsics.regex;

import java.util.HashMap;
import java.util.Map;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;

/** A VM's last match, which {@code rexGroup} reads, and what its searches reuse. */
final class Searches {
    /** Far more than a library has, yet a bound on a program that builds its patterns as it goes. */
    private static final int MOST_CACHED_PATTERNS = 1024;

    final Searcher searcher;
    final Groups lastMatch;
    private final Map<String, Regex> patterns;

    private record LastMatch(Groups groups) implements VmPart {
        @Override
        public VmPart copy() {
            return new LastMatch(groups.copy());
        }
    }

    private record Reused(Searcher searcher, Map<String, Regex> patterns) {}

    private Searches(LastMatch state, Reused reused) {
        lastMatch = state.groups();
        searcher = reused.searcher();
        patterns = reused.patterns();
    }

    static Searches of(Vm vm) {
        return new Searches(
                vm.part(LastMatch.class, unused -> new LastMatch(new Groups())),
                vm.cache(Reused.class, it -> new Reused(new Searcher(it.debugHook()::poll), new HashMap<>())));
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
}
