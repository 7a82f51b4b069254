package tadpole.ui.document;

/** A text that can be read only so often, which is the one way to stop a regular expression that runs away. */
final class RationedText implements CharSequence {
    /** Enough to try every start against every end in lines of a few hundred characters. */
    private static final long READS_PER_CHARACTER = 500;

    private static final long LEAST_READS = 5_000_000;

    private final String text;
    private long readsLeft;

    RationedText(String text) {
        this.text = text;
        readsLeft = LEAST_READS + READS_PER_CHARACTER * text.length();
    }

    static TextSearch.Refusal refusal() {
        return new TextSearch.Refusal(
                "That expression takes too long. A repeat within a repeat, such as (.*)*, is the usual cause.");
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw refusal();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
