package tadpole.vm.runtime.intrinsics.regex;

/** A node of a compiled pattern. The linker fills in the fields that its kind uses; they never change afterwards. */
final class State {
    // The kinds are integers because a switch on an enum costs the matcher two more loads at every step.
    /** The end of the pattern. */
    static final int ACCEPT = 0;
    /** The end of an assertion's body. */
    static final int ASSERTED = 1;

    static final int TEXT = 2;
    static final int FOLDED_TEXT = 3;
    static final int CHARACTER = 4;
    /** A repetition of single characters, which takes one entry on the matcher's stack however long it is. */
    static final int RUN = 5;

    static final int ANCHOR = 6;
    /** Goes on at both {@link #next} and {@link #other}; a tie goes to the first. */
    static final int FORK = 7;
    /** Stores the position in a register. */
    static final int MARK = 8;

    static final int BACK_REFERENCE = 9;
    /** Zeroes the count of the loop at {@link #next}. */
    static final int ENTER_LOOP = 10;
    /** Chooses between the body, at {@link #other}, and leaving. Its registers: the count, and where a turn began. */
    static final int LOOP = 11;

    static final int LOOK_AHEAD = 12;
    static final int LOOK_BEHIND = 13;

    final int kind;
    /** The index in {@link Regex#states}. */
    final int id;
    /** Describes the whole rest of the pattern, from this state on. */
    final Reach reach;

    State next = this;
    State other = this;
    String text = "";
    CharSet set;
    Anchor anchor = Anchor.START;
    int register;
    int least;
    int most;
    /** Whether a repetition tries to leave before it tries another turn. */
    boolean lazy;
    /** Whether, of two ways on from here, the one that ends the whole match sooner wins. */
    boolean prefersShortest;

    boolean negated;

    State(int kind, int id, Reach reach, CharSet set) {
        this.kind = kind;
        this.id = id;
        this.reach = reach;
        this.set = set;
    }
}
