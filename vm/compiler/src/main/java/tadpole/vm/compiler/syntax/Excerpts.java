package tadpole.vm.compiler.syntax;

import java.util.List;

/** Quotes the author's strings in messages. */
public final class Excerpts {
    private static final int LONGEST = 40;

    private Excerpts() {}

    /** Whether it is a double-quoted string, with or without embeddings. */
    public static boolean isDisplayed(Expression expression) {
        return expression instanceof Expression.DisplayString
                || (expression instanceof Expression.Interpolation text && text.displayed());
    }

    /** The beginning of a double-quoted string, in its quotes and on one line. */
    public static String ofDisplayed(Expression string) {
        StringBuilder text = new StringBuilder();
        for (Expression part : string instanceof Expression.Interpolation whole ? whole.parts() : List.of(string)) {
            text.append(part instanceof Expression.DisplayString plain ? plain.text() : "<<...>>");
        }
        String line = text.toString().replaceAll("\\p{Cntrl}+", " ").strip();
        boolean isLong = line.codePointCount(0, line.length()) > LONGEST;
        return '"' + (isLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "..." : line) + '"';
    }
}
