package tadpole.debugger.breakpoints;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.debugger.DebugException;

/** Fills in a breakpoint's log message. TADS authors embed with angle brackets, and other editors with braces. */
final class LogMessage {
    private static final Pattern EMBEDDING = Pattern.compile("<<(.+?)>>|\\{([^{}]+)}");

    private LogMessage() {}

    static String expand(String template, UnaryOperator<String> evaluate) {
        return EMBEDDING.matcher(template).replaceAll(embedding -> {
            String expression = embedding.group(1) != null ? embedding.group(1) : embedding.group(2);
            try {
                return Matcher.quoteReplacement(evaluate.apply(expression));
            } catch (DebugException e) {
                return Matcher.quoteReplacement("(" + expression + ": " + e.getMessage() + ")");
            }
        });
    }
}
