package tadpole.vm.runtime.intrinsics.regex;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.unicode.CaseFolding;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** What a String method or a replacement looks for: a pattern, or else literal text. */
final class Target {
    private final @Nullable Regex regex;
    private final String text;
    private final boolean ignoresCase;

    private Target(@Nullable Regex regex, String text, boolean ignoresCase) {
        this.regex = regex;
        this.text = text;
        this.ignoresCase = ignoresCase;
    }

    static Target of(Regex regex) {
        return new Target(regex, "", false);
    }

    /** A RexPattern, or a string that is taken literally. */
    static Target of(Vm vm, long value) {
        return Value.isString(value) ? new Target(null, vm.string(value), false) : of(patternOf(vm, value));
    }

    /** The pattern of a target that is not a string. */
    static Regex patternOf(Vm vm, long value) {
        RexPattern pattern = vm.objectAs(value, RexPattern.class);
        if (pattern == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("only a string or a RexPattern can be searched for");
        }
        return pattern.regex(vm);
    }

    Target ignoringCase() {
        return regex != null ? of(regex.ignoringCase()) : new Target(null, Cases.fold(text), true);
    }

    boolean isPattern() {
        return regex != null;
    }

    /** Fills in the groups for the first match from {@code from} on, or clears them and returns false. */
    boolean find(Searcher searcher, String subject, int from, Groups groups) {
        if (regex != null) {
            return searcher.find(regex, subject, from, groups);
        }
        int start = ignoresCase ? from : subject.indexOf(text, from);
        for (; start >= 0 && start <= subject.length(); start++) {
            int end = ignoresCase
                    ? CaseFolding.endOfMatch(text, subject, start, subject.length())
                    : start + text.length();
            if (end >= 0) {
                groups.set(subject, start, end);
                return true;
            }
        }
        groups.clear();
        return false;
    }
}
