package tadpole.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.ui.source.Completion;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.syntax.Word;
import tadpole.vm.make.index.Declared;
import tadpole.vm.make.project.FileNames;

/** What the word at a point in the sources means. */
record SymbolLookup(CodeModel code) {
    private static final int LONGEST_COMMENT = 700;
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*[<\"](?:[^>\"]*/)?([^>\"]+).*");

    /** The likeliest first. {@code codeFrom} gives the code from a line down to the point's. */
    List<Destination> definitions(SourcePoint point, IntFunction<List<String>> codeFrom) {
        Matcher include = INCLUDE.matcher(point.lineText());
        if (include.matches()) {
            return code.files().stream()
                    .filter(file -> FileNames.nameOf(file).equalsIgnoreCase(include.group(1)))
                    .map(file -> new Destination(file, 1, 1, 0, file.toString()))
                    .toList();
        }
        return local(point, codeFrom).map(List::of).orElseGet(() -> declarations(point).stream()
                .map(Destination::of)
                .toList());
    }

    /** The signature and comment of the likeliest declaration that has a comment. */
    Optional<String> documentation(SourcePoint point, IntFunction<List<String>> codeFrom) {
        if (local(point, codeFrom).isPresent()) {
            return Optional.empty();
        }
        List<Declared> found = declarations(point);
        return found.stream()
                .filter(each -> !each.comment().isEmpty())
                .findFirst()
                .or(() -> found.stream().findFirst())
                .map(declared -> {
                    String comment = declared.comment();
                    String shown =
                            comment.length() > LONGEST_COMMENT ? comment.substring(0, LONGEST_COMMENT) + "…" : comment;
                    return (declared.title() + "   (" + Destination.of(declared).place() + ")\n" + shown).strip();
                });
    }

    List<Completion> completions(SourcePoint point) {
        Word word = Word.at(point.lineText().substring(0, point.column()), point.column());
        return code.index()
                .getValue()
                .completions(word.text(), !word.qualifier().isEmpty())
                .map(declared -> new Completion(declared.name(), declared.title()))
                .toList();
    }

    private List<Declared> declarations(SourcePoint point) {
        Word word = Word.at(point.lineText(), point.column());
        return code.pathOf(point.location().file())
                .map(file -> code.index()
                        .getValue()
                        .resolve(
                                word.text(),
                                word.qualifier(),
                                file,
                                point.location().line()))
                .orElse(List.of());
    }

    private Optional<Destination> local(SourcePoint point, IntFunction<List<String>> codeFrom) {
        Word word = Word.at(point.lineText(), point.column());
        if (word.text().isEmpty() || !word.qualifier().isEmpty()) {
            return Optional.empty();
        }
        return code.pathOf(point.location().file())
                .flatMap(file ->
                        code.index().getValue().routineAt(file, point.location().line()))
                .flatMap(routine -> localOf(
                        routine, word.text(), codeFrom.apply(routine.span().line())));
    }

    private static Optional<Destination> localOf(Declared routine, String name, List<String> lines) {
        Pattern declaration = Pattern.compile("\\blocal\\s+(?:[^;()]*,\\s*)?(" + name + ")\\b");
        Declared.Span span = routine.span();
        for (int i = lines.size() - 1; i >= 0; i--) {
            Matcher match = declaration.matcher(lines.get(i));
            if (match.find()) {
                return Optional.of(new Destination(span.file(), span.line() + i, match.start(1) + 1, 0, name));
            }
        }
        boolean isParameter = Pattern.compile("\\(.*\\b" + name + "\\b")
                .matcher(routine.signature())
                .find();
        return isParameter ? Optional.of(Destination.of(routine)) : Optional.empty();
    }
}
