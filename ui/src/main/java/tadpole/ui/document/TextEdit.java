package tadpole.ui.document;

import java.util.List;

/** Puts {@code text} in place of the characters from {@code start} up to {@code end}. */
public record TextEdit(int start, int end, String text) {
    /** One edit with the effect of several, which must be in order and must not overlap. */
    public static TextEdit merge(List<TextEdit> edits, String original) {
        int start = edits.get(0).start;
        int position = start;
        var merged = new StringBuilder();
        for (TextEdit edit : edits) {
            merged.append(original, position, edit.start).append(edit.text);
            position = edit.end;
        }
        return new TextEdit(start, position, merged.toString());
    }

    /** Where the character at an offset goes. One that is replaced goes to the end of what replaces it. */
    public int follow(int offset) {
        return offset < start ? offset : Math.max(offset, end) - end + start + text.length();
    }
}
