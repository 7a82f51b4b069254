package tadpole.vm.runtime.intrinsics.regex;

/**
 * Bounds on what part of a pattern can match, by which the matcher skips attempts that cannot succeed or cannot win.
 *
 * @param low one bit for each of the characters 0 to 63 that can come first
 * @param high the same for 64 to 127; any character beyond ASCII is assumed to be possible
 */
record Reach(long low, long high, int shortest, int longest) {
    /** Beyond any string's length, yet safe to add to a position. */
    static final int UNBOUNDED = 1 << 30;

    static final Reach EMPTY = new Reach(0, 0, 0, 0);
    static final Reach ANYTHING = new Reach(-1, -1, 0, UNBOUNDED);

    static Reach startingWith(char c, int shortest, int longest) {
        return new Reach(c < 64 ? 1L << c : 0, c >= 64 && c < 128 ? 1L << c : 0, shortest, longest);
    }

    Reach then(Reach next) {
        return new Reach(
                shortest == 0 ? low | next.low : low,
                shortest == 0 ? high | next.high : high,
                capped((long) shortest + next.shortest),
                capped((long) longest + next.longest));
    }

    Reach or(Reach other) {
        return new Reach(
                low | other.low,
                high | other.high,
                Math.min(shortest, other.shortest),
                Math.max(longest, other.longest));
    }

    Reach repeated(int least, int most) {
        return new Reach(low, high, capped((long) shortest * least), capped((long) longest * most));
    }

    /** False if there can be no match here. */
    boolean admits(String subject, int position, int limit) {
        if (shortest == 0) {
            return true;
        } else if (limit - position < shortest) {
            return false;
        }
        char c = subject.charAt(position);
        return c >= 128 || ((c < 64 ? low : high) >>> c & 1) != 0;
    }

    private static int capped(long length) {
        return (int) Math.min(length, UNBOUNDED);
    }
}
