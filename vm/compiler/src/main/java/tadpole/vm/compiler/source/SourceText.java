package tadpole.vm.compiler.source;

/** The decoded text of one source file. Immutable, and compared by identity: a build makes one for each file. */
public final class SourceText {
    private final String name;
    private final String shortName;
    private final String text;

    public SourceText(String name, String text) {
        this(name, name, text);
    }

    /**
     * @param name the path by which diagnostics and the linker call the file
     * @param shortName what the game calls it, in {@code __FILE__}
     * @param text its characters, with every line end a single {@code \n}
     */
    public SourceText(String name, String shortName, String text) {
        this.name = name;
        this.shortName = shortName;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String shortName() {
        return shortName;
    }

    public String text() {
        return text;
    }

    /** The line with this number, counted from 1, without its line end; empty if the file has no such line. */
    public String line(int number) {
        int start = 0;
        for (int line = 1; line < number; line++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return "";
            }
        }
        int end = text.indexOf('\n', start);
        return number < 1 ? "" : text.substring(start, end < 0 ? text.length() : end);
    }

    @Override
    public String toString() {
        return name;
    }
}
