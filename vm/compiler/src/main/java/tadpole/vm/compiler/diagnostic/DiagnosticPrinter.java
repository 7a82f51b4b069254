package tadpole.vm.compiler.diagnostic;

import tadpole.vm.compiler.source.MacroOrigin;
import tadpole.vm.compiler.source.SourceRange;

/** Renders a diagnostic for a terminal: its place and message, the source line with a caret, and the macros behind it. */
public final class DiagnosticPrinter {
    private static final String INDENT = "    ";
    private static final String OMITTED = "...";
    private static final int MAX_EXCERPT = 160;
    private static final int MAX_MACROS = 8;

    private DiagnosticPrinter() {}

    /** One or more lines, each ending in {@code \n}. */
    public static String render(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder().append(diagnostic).append('\n');
        appendExcerpt(out, diagnostic.range());
        MacroOrigin macro = diagnostic.range().macro();
        for (int shown = 0; macro != null && shown < MAX_MACROS; shown++, macro = macro.outer()) {
            out.append(INDENT).append("in macro '").append(macro.name()).append('\'');
            if (macro.definition().line() > 0) {
                out.append(", defined at ").append(macro.definition());
            }
            out.append('\n');
        }
        return out.toString();
    }

    private static void appendExcerpt(StringBuilder out, SourceRange range) {
        String line = range.source().line(range.line()).stripTrailing();
        if (line.isEmpty()) {
            return;
        }
        int caret = Math.min(Math.max(range.column() - 1, 0), line.length());
        int from = line.length() > MAX_EXCERPT ? Math.max(0, caret - MAX_EXCERPT / 2) : 0;
        int to = Math.min(line.length(), from + MAX_EXCERPT);
        String lead = INDENT + (from > 0 ? OMITTED : "");
        out.append(lead)
                .append(line, from, to)
                .append(to < line.length() ? OMITTED : "")
                .append('\n');
        if (range.column() > 0) {
            out.append(" ".repeat(lead.length()));
            for (int i = from; i < caret; i++) {
                // Repeating the line's own tabs aligns the caret whatever their width.
                out.append(line.charAt(i) == '\t' ? '\t' : ' ');
            }
            int underlined = Math.min(range.length(), to - caret);
            out.append('^').append("~".repeat(Math.max(0, underlined - 1))).append('\n');
        }
    }
}
