package tadpole.ui.syntax;

/** Which characters bring their closing partner with them. Nothing in a story's prose does but {@code <<}. */
public final class Pairing {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private Pairing() {}

    /** What goes after the caret when a character is typed there; usually nothing. */
    public static String closerFor(Colouring text, Position caret, char typed) {
        String line = text.text(caret.line());
        String before = line.substring(0, caret.column());
        String after = line.substring(caret.column());
        Context context = text.contextAt(caret);
        if (context.kind() == Context.Kind.STRING) {
            boolean opens = typed == '<' && before.endsWith("<") && !before.endsWith("\\<");
            return opens && (after.isEmpty() || !Word.isPart(after.charAt(0))) ? ">>" : "";
        }
        if (context.kind() != Context.Kind.CODE || !(after.isEmpty() || " \t)]};,>".indexOf(after.charAt(0)) >= 0)) {
            return "";
        }
        if (OPENERS.indexOf(typed) >= 0) {
            return String.valueOf(CLOSERS.charAt(OPENERS.indexOf(typed)));
        }
        char previous = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
        boolean beginsString = (typed == '"' || typed == '\'') && " \t([{,=:?+<".indexOf(previous) >= 0;
        return beginsString ? String.valueOf(typed) : "";
    }

    /** Whether a character that is typed before its like would close something, and not be escaped or be prose. */
    public static boolean closes(Colouring text, Position caret, char typed) {
        Context context = text.contextAt(caret);
        if (typed != '"' && typed != '\'') {
            return context.kind() == Context.Kind.CODE || (typed == '>' && context.strings() > 0);
        }
        String before = text.text(caret.line()).substring(0, caret.column());
        int backslashes = before.length() - before.replaceFirst("\\\\+$", "").length();
        return context.kind() == Context.Kind.STRING && context.quote() == typed && backslashes % 2 == 0;
    }
}
