package tadpole.vm.runtime.intrinsics.regex;

/** Finds a pattern in a subject. Each method fills in the groups, or clears them and returns false. */
final class Searcher {
    private final Runnable poll;
    private Matcher idleMatcher;

    /** {@code poll} is called now and then during a long search. It may throw, and may use this searcher. */
    Searcher(Runnable poll) {
        this.poll = poll;
        idleMatcher = new Matcher(this::pollWithSpareMatcher);
    }

    boolean matchAt(Regex regex, String subject, int start, Groups groups) {
        if (regex.start.reach.admits(subject, start, subject.length())) {
            Matcher matcher = idleMatcher;
            matcher.prepare(regex, subject, subject.length());
            int end = matcher.attempt(regex, start);
            if (end != Matcher.FAILED) {
                matcher.report(start, end, groups);
                return true;
            }
        }
        groups.clear();
        return false;
    }

    boolean find(Regex regex, String subject, int from, Groups groups) {
        groups.clear();
        int start = regex.nextCandidate(subject, from);
        if (start < 0) {
            return false;
        }
        Matcher matcher = idleMatcher;
        matcher.prepare(regex, subject, subject.length());
        int bestEnd = Integer.MAX_VALUE;
        while (start >= 0 && start <= bestEnd) {
            int end = matcher.attempt(regex, start);
            if (end != Matcher.FAILED && (end < bestEnd || (end == bestEnd && regex.prefersShortest))) {
                matcher.report(start, end, groups);
                if (!regex.prefersFirstEnd) {
                    return true;
                }
                bestEnd = end;
            }
            start = start < subject.length() ? regex.nextCandidate(subject, start + 1) : -1;
        }
        return bestEnd != Integer.MAX_VALUE;
    }

    /** The mirror image of {@link #find}, for matches that end by {@code limit}. */
    boolean findLast(Regex regex, String subject, int limit, Groups groups) {
        groups.clear();
        Matcher matcher = idleMatcher;
        matcher.prepare(regex, subject, limit);
        Reach reach = regex.start.reach;
        int bestEnd = Matcher.FAILED;
        for (int start = limit; start >= 0 && start >= bestEnd - reach.longest(); start--) {
            int end = reach.admits(subject, start, limit) ? matcher.attempt(regex, start) : Matcher.FAILED;
            if (end != Matcher.FAILED && (end > bestEnd || (end == bestEnd && !regex.prefersShortest))) {
                matcher.report(start, end, groups);
                if (regex.prefersFirstEnd) {
                    return true;
                }
                bestEnd = end;
            }
        }
        return bestEnd != Matcher.FAILED;
    }

    /** A debugger that pauses in the middle of a match may evaluate expressions that search too. */
    private void pollWithSpareMatcher() {
        Matcher busy = idleMatcher;
        idleMatcher = new Matcher(this::pollWithSpareMatcher);
        try {
            poll.run();
        } finally {
            idleMatcher = busy;
        }
    }
}
