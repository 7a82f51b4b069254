package tadpole.vm.language.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skeleton;
import tadpole.vm.language.index.Skim;
import tadpole.vm.make.incremental.LikelyCauses;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** Makes a problem of what the compiler says, in a writer's words where the index knows more, and with its fixes. */
record CompilerMessages(ProgramIndex program, Project project) {
    private static final Pattern UNDEFINED = Pattern.compile("undefined symbol '([^']+)'.*");
    private static final Pattern MEANT = Pattern.compile(".*; did you mean '([^']+)'\\?");

    /** The name that a diagnostic says is undefined. */
    static @Nullable String undefinedIn(Diagnostic diagnostic) {
        Matcher undefined = UNDEFINED.matcher(diagnostic.message());
        return undefined.matches() ? undefined.group(1) : null;
    }

    Problem explain(Diagnostic diagnostic) {
        SourceRange range = diagnostic.range();
        Path path = range.file().isEmpty() ? null : FileNames.resolve(project.folder(), range.file());
        FileIndex file = path == null ? null : program.file(path);
        // As in a build, only the warnings that t3make has too become errors.
        Severity severity = diagnostic.kind().number() != 0 && project.options().warningsAreErrors()
                ? Severity.ERROR
                : diagnostic.severity();
        if (file == null) {
            int line = Math.max(1, range.line());
            int column = Math.max(1, range.column());
            Path named = path != null ? path : Objects.requireNonNullElse(project.file(), project.folder());
            return new Problem(
                    severity,
                    new Span(named, line, column, line, column + range.length()),
                    diagnostic.message(),
                    "",
                    List.of());
        }
        Document document = file.document();
        Skim.Piece word = range.length() == 0 && range.column() > 0 ? document.nameAt(document.offset(range)) : null;
        Span span = word == null ? document.span(range) : document.span(word);
        String undefined = undefinedIn(diagnostic);
        Problem plain = new Problem(severity, span, diagnostic.message(), "", fixes(diagnostic, document, span));
        return undefined == null ? plain : undefined(plain, undefined, file);
    }

    private List<Fix> fixes(Diagnostic diagnostic, Document document, Span span) {
        String message = diagnostic.message();
        if (diagnostic.kind() == DiagnosticKind.STRAY_APOSTROPHE) {
            return Fixes.escapingApostrophes(document, span);
        } else if (diagnostic.kind() == DiagnosticKind.HEADER_FORGOTTEN) {
            return Fixes.including(document, forgottenIncludes(document));
        } else if (diagnostic.range().macro() != null) {
            return List.of();
        } else if (diagnostic.kind() == DiagnosticKind.SEMICOLON_BEFORE
                || diagnostic.kind() == DiagnosticKind.SEMICOLON_AFTER) {
            return semicolon(document, span, diagnostic.kind() == DiagnosticKind.SEMICOLON_AFTER);
        }
        Matcher meant = MEANT.matcher(message);
        Skim.Piece word = document.nameAt(document.offset(span.endLine(), span.endColumn()));
        return meant.matches() && word != null && message.contains("'" + word.text() + "'")
                ? Fixes.respelling(document.span(word), meant.group(1))
                : List.of();
    }

    /** It goes right after the last code, and so before any comment. */
    private static List<Fix> semicolon(Document document, Span span, boolean atEnd) {
        List<Skim.Piece> pieces = document.pieces();
        int index = atEnd ? pieces.size() - 1 : document.pieceIndexAt(document.offset(span.start()) - 1);
        while (index >= 0
                && (pieces.get(index).kind() == Skim.Kind.COMMENT
                        || pieces.get(index).inDirective())) {
            index--;
        }
        if (index < 0) {
            return List.of();
        }
        int end = pieces.get(index).end();
        return List.of(new Fix("Add the ';'", List.of(new TextEdit(document.span(end, end), ";"))));
    }

    private String forgottenIncludes(Document document) {
        List<SourceText> read = program.readerOf(document.file()).files().stream()
                .map(file -> file.document().source())
                .toList();
        return LikelyCauses.forgottenIncludes(read, project);
    }

    private Problem undefined(Problem problem, String name, FileIndex file) {
        Document document = file.document();
        Entity macro = program.named(name).stream()
                .filter(each -> each.kind() == Declared.Kind.MACRO)
                .findFirst()
                .orElse(null);
        if (macro != null
                && !program.macrosIn(document.file()).containsKey(name)
                && FileNames.nameOf(macro.document().file()).endsWith(".h")) {
            String header = FileNames.nameOf(macro.document().file());
            String forgotten = program.isLibrary(macro.document()) ? forgottenIncludes(document) : "";
            String includes = forgotten.isEmpty() ? "#include \"" + header + "\"\n" : forgotten;
            String message = "'" + name + "' is a macro of " + header + ", which this file does not include";
            return new Problem(problem.severity(), problem.span(), message, "", Fixes.including(document, includes));
        }
        Mention use = file.mentionsOf(name).stream()
                .filter(each -> each.at().line() == problem.span().line())
                .findFirst()
                .orElse(null);
        if (use == null) {
            return problem;
        }
        List<Fix> fixes = new ArrayList<>(problem.fixes());
        String message = problem.message();
        if (use.access() == Mention.Access.NAME && message.contains("where a class is needed")) {
            message = "there is no class '" + name + "'"
                    + message.substring(message.indexOf("needed") + "needed".length());
            String base = program.classes().definitionOf("Thing") == null ? "object" : "Thing";
            fixes.addAll(Fixes.appending(
                    document, "Create the class '" + name + "'", "class " + name + ": " + base + "\n;"));
        } else if (!message.contains(" where ")) {
            int hint = message.indexOf("; did you mean");
            String consequence = !message.contains(" is taken for a property")
                    ? ""
                    : use.access() == Mention.Access.WRITE
                            ? ", so this sets a property that no object defines"
                            : ", so it will be nil here";
            message = "nothing is called '" + name + "'" + consequence + (hint < 0 ? "" : message.substring(hint));
            if (use.access() == Mention.Access.READ || use.access() == Mention.Access.RELAY) {
                fixes.addAll(creations(use, document));
            }
        }
        return new Problem(problem.severity(), problem.span(), message, "", fixes);
    }

    private List<Fix> creations(Mention use, Document document) {
        if (!use.receiver().equals(Mention.SELF)
                || use.arguments() != 0
                || Character.isUpperCase(use.name().charAt(0))) {
            return List.of();
        }
        return Stream.concat(
                        Fixes.creating(program, document, Skeleton.ROOM, "the room", use.name()).stream(),
                        Fixes.creating(program, document, Skeleton.THING, "the thing", use.name()).stream())
                .toList();
    }
}
