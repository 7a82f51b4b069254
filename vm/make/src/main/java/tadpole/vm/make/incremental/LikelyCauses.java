package tadpole.vm.make.incremental;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.project.StoryLibrary;

/** Looks through a module that has errors for the one slip that would explain many of them. It never makes an error of nothing. */
public final class LikelyCauses {
    private static final Pattern LIBRARY_MACRO = Pattern.compile("[di]objFor|VerbRule|Define\\w*Action|asExit");

    /** How far below a stray apostrophe the parser may first stumble. */
    private static final int LINES_TO_STUMBLE = 2;

    private LikelyCauses() {}

    /** The diagnostics, with the cause in place of those that follow from it. */
    public static List<Diagnostic> explain(List<Diagnostic> diagnostics, PreprocessedModule module, Project project) {
        if (diagnostics.stream().noneMatch(LikelyCauses::isError)
                || diagnostics.stream().anyMatch(each -> each.kind() == DiagnosticKind.MISSING_HEADER)) {
            return diagnostics;
        }
        boolean needsHeader = diagnostics.stream().anyMatch(each -> each.kind() == DiagnosticKind.NEEDS_HEADER)
                || usesUndefinedMacro(module.tokens());
        String includes = needsHeader ? forgottenIncludes(module.files(), project) : "";
        if (!includes.isEmpty()) {
            SourceText source = module.files().get(0);
            String message = "this file uses the library's templates or macros without its header; add "
                    + includes.strip().replace("\n", " and ") + " at the top";
            return List.of(new Diagnostic(
                    Severity.ERROR,
                    new SourceRange(source, 1, 1, source.line(1).length()),
                    message,
                    DiagnosticKind.HEADER_FORGOTTEN));
        }
        return withApostrophe(diagnostics, module.tokens());
    }

    /** The lines that a module lacks, given the files that it has read. */
    public static String forgottenIncludes(List<SourceText> read, Project project) {
        return StoryLibrary.headersOf(project).stream()
                .filter(header -> read.stream().noneMatch(file -> FileNames.nameOf(Path.of(file.name()))
                        .equalsIgnoreCase(header)))
                .map(header -> "#include <" + header + ">\n")
                .collect(Collectors.joining());
    }

    private static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ERROR;
    }

    /** A macro's name would not have survived the preprocessor. */
    private static boolean usesUndefinedMacro(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i).is(TokenKind.LEFT_PAREN)
                        && tokens.get(i - 1).is(TokenKind.IDENTIFIER)
                        && LIBRARY_MACRO.matcher(tokens.get(i - 1).text()).matches());
    }

    private static List<Diagnostic> withApostrophe(List<Diagnostic> diagnostics, List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            SourceRange quote = strayApostrophe(tokens.get(i - 1), tokens.get(i));
            if (quote != null
                    && diagnostics.stream().anyMatch(each -> isError(each) && follows(each, quote, LINES_TO_STUMBLE))) {
                // From here on, the strings were taken for code and the code for strings.
                List<Diagnostic> kept = new ArrayList<>(diagnostics);
                kept.removeIf(each -> follows(each, quote, Integer.MAX_VALUE));
                kept.add(new Diagnostic(
                        Severity.ERROR,
                        quote,
                        "this apostrophe ends the single-quoted string; write \\' to keep it in the text",
                        DiagnosticKind.STRAY_APOSTROPHE));
                return kept;
            }
        }
        return diagnostics;
    }

    private static boolean follows(Diagnostic diagnostic, SourceRange place, int mostLines) {
        int below = diagnostic.range().line() - place.line();
        return diagnostic.range().file().equals(place.file()) && below >= 0 && below <= mostLines;
    }

    /** The quote that ends a string in the middle of a word, as in {@code don't}, or after a plural, as in {@code the boys' hats}. */
    private static @Nullable SourceRange strayApostrophe(Token string, Token next) {
        SourceRange word = next.range();
        if (!(string.is(TokenKind.SINGLE_STRING) || string.is(TokenKind.SINGLE_STRING_END))
                || !(next.is(TokenKind.IDENTIFIER) || next.kind().isKeyword())
                || word.line() != string.range().lastLine()) {
            return null;
        }
        String line = word.source().line(word.line());
        String before = line.substring(0, Math.min(line.length(), Math.max(0, word.column() - 1)));
        boolean hasOddQuotes =
                line.replace("\\'", "").chars().filter(c -> c == '\'').count() % 2 == 1;
        boolean isStray = before.matches(".*[\\p{L}\\d>]'")
                || (before.endsWith("s' ") && hasOddQuotes && string.range().moreLines() == 0);
        return isStray ? new SourceRange(word.source(), word.line(), before.lastIndexOf('\'') + 1, 1) : null;
    }
}
