package tadpole.vm.runtime.intrinsics.regex;

/**
 * Turns the index argument of a search into an offset from 0, which may lie beyond the end of the subject. A negative
 * index counts from the end, and 0 means the whole subject.
 */
final class Offsets {
    private Offsets() {}

    /** Where a forward search begins. */
    static int start(int index, String subject) {
        return Math.max(0, index < 0 ? subject.length() + index : index - 1);
    }

    /** Where a backward search begins. */
    static int end(int index, String subject) {
        return index == 0 ? subject.length() : start(index, subject);
    }
}
