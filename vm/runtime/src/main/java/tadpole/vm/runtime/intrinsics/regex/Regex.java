package tadpole.vm.runtime.intrinsics.regex;

import org.jspecify.annotations.Nullable;

/** A compiled pattern. */
final class Regex {
    final State start;
    final State[] states;
    final int groupCount;
    final int registerCount;
    final boolean prefersShortest;
    final boolean prefersFirstEnd;

    private final String source;
    /** The first state that does more than open a group. */
    private final State leading;

    /** Threads may race to fill this, since its fields are final. */
    private @Nullable Regex caseless;

    Regex(String source) {
        this(source, false);
    }

    private Regex(String source, boolean ignoresCase) {
        this.source = source;
        PatternParser.Parsed parsed = PatternParser.parse(source, ignoresCase);
        Linker linker = new Linker(parsed);
        start = linker.linkPattern(parsed.syntax());
        states = linker.states();
        groupCount = parsed.groupCount();
        registerCount = linker.registerCount();
        prefersShortest = parsed.prefersShortest();
        prefersFirstEnd = parsed.prefersFirstEnd();
        State first = start;
        while (first.kind == State.MARK) {
            first = first.next;
        }
        leading = first;
    }

    /** The same pattern, ignoring case unless it has a flag that says otherwise. */
    Regex ignoringCase() {
        if (caseless == null) {
            caseless = new Regex(source, true);
        }
        return caseless;
    }

    /** The first position from {@code from} on at which a match might begin, or -1. */
    int nextCandidate(String subject, int from) {
        if (leading.kind == State.TEXT) {
            return subject.indexOf(leading.text, from);
        } else if (leading.kind == State.ANCHOR && leading.anchor == Anchor.START) {
            return from == 0 ? 0 : -1;
        }
        Reach reach = start.reach;
        int length = subject.length();
        for (int position = from; position <= length - reach.shortest(); position++) {
            if (reach.admits(subject, position, length)) {
                return position;
            }
        }
        return -1;
    }
}
