package tadpole.ui.document;

import java.io.IOException;
import java.nio.charset.Charset;

/** A text has a character that its file's character set cannot hold. */
public final class UnwritableCharacter extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    private UnwritableCharacter(String message, int line, int column) {
        super(message);
        this.line = line;
        this.column = column;
    }

    static UnwritableCharacter at(String text, int offset, Charset charset) {
        int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
        int character = text.codePointAt(offset);
        String message = "line %d has the character %s (U+%04X), which the file's character set, %s, cannot hold"
                .formatted(line, Character.toString(character), character, charset.name());
        return new UnwritableCharacter(message, line, offset - text.lastIndexOf('\n', offset - 1));
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** Counted from 1. */
    public int column() {
        return column;
    }
}
