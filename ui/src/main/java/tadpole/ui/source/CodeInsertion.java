package tadpole.ui.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.ui.document.TextEdit;

/** An edit that adds some code to a file, and the wording in that code, which the author will want to type over. */
record CodeInsertion(TextEdit edit, SourceDocument.Reveal wording) {
    private static final String INDENT = "    ";

    /** What ends an object, if nothing but a comment follows it on its line. */
    private static final Pattern END_OF_OBJECT = Pattern.compile("(?m)(?:;|}[ \\t,\\])]*)[ \\t]*(?://.*|/\\*.*)?$");

    private static final Pattern WORDING = Pattern.compile("(['\"])((?:\\\\.|(?!\\1)[^\\\\])*+)");

    static CodeInsertion atEnd(String text, String code) {
        String gap = text.isEmpty() || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
        return of(text, text.length(), gap + code + "\n");
    }

    /** Adds a property to the object that ends on a line. Null if none does, as after edits it may not. */
    static @Nullable CodeInsertion inObject(String text, int lastLine, String code) {
        int start = 0;
        for (int line = 1; line < lastLine && start >= 0; line++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? -1 : end + 1;
        }
        if (start < 0) {
            return null;
        }
        int end = text.indexOf('\n', start);
        Matcher closing = END_OF_OBJECT.matcher(text).region(start, end < 0 ? text.length() : end);
        if (!closing.find()) {
            return null;
        }
        String before = text.substring(start, closing.start());
        return before.isBlank()
                ? of(text, start, code.indent(before.length() + INDENT.length()))
                : of(text, closing.start(), "\n" + code.indent(INDENT.length()));
    }

    private static CodeInsertion of(String text, int at, String added) {
        Matcher wording = WORDING.matcher(added);
        boolean found = wording.find();
        String before = text.substring(0, at)
                + added.substring(
                        0,
                        found
                                ? wording.start(2)
                                : added.length() - added.stripLeading().length());
        int line =
                1 + (int) before.chars().filter(character -> character == '\n').count();
        int column = before.length() - before.lastIndexOf('\n');
        int length = found ? wording.group(2).stripTrailing().length() : 0;
        return new CodeInsertion(
                new TextEdit(at, at, added), new SourceDocument.Reveal(line, column, length, true, true));
    }
}
