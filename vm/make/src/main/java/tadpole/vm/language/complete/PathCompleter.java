package tadpole.vm.language.complete;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.BundledLibrary;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** Offers the files and folders that an {@code #include}, a project file or a library file could name. Uses the disk. */
final class PathCompleter {
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*([<\"])([^>\"]*)");
    private static final Pattern OPTION =
            Pattern.compile("[^#]*?(?:^|\\s)(-source|-lib|-I|-Fs|-FL|source:|library:)\\s+(?:\"([^\"]*)|([^\\s\"]*))");

    private PathCompleter() {}

    /** Null where the caret is in TADS code. */
    static @Nullable Completions complete(ProgramScope scope, Document document, int offset) {
        String line = document.text().substring(document.offset(document.lineAt(offset), 1), offset);
        Path beside = FileNames.folderOf(document.file());
        Matcher include = INCLUDE.matcher(line);
        if (include.matches()) {
            List<Path> folders = new ArrayList<>(include.group(1).equals("<") ? List.of() : List.of(beside));
            folders.addAll(scope.includeFolders());
            return list(folders, include.group(2), ".h", true, document, offset);
        } else if (!FileNames.nameOf(document.file()).matches("(?i).*\\.(t3m|tl)")) {
            return null;
        }
        Matcher option = OPTION.matcher(line);
        if (!option.matches()) {
            return new Completions(document.span(offset, offset), List.of());
        }
        String extension =
                option.group(1).contains("source") ? ".t" : option.group(1).contains("lib") ? ".tl" : "/";
        List<Path> folders = new ArrayList<>(List.of(beside));
        Project project = scope.project();
        if (project != null && extension.equals(".tl") && option.group(1).startsWith("-")) {
            folders.addAll(project.environment().libraryFolders());
            project.environment().installations().forEach(folder -> folders.add(folder.resolve("lib")));
            project.members().stream()
                    .map(member -> member.file())
                    .filter(BundledLibrary::holds)
                    .forEach(file -> folders.add(FileNames.folderOf(file)));
        }
        return list(
                folders,
                Objects.requireNonNullElse(option.group(2), option.group(3)),
                extension,
                false,
                document,
                offset);
    }

    private static Completions list(
            List<Path> bases, String path, String extension, boolean withExtension, Document document, int offset) {
        String typed = path.substring(path.lastIndexOf('/') + 1);
        var offers = new Offers(typed);
        List<Path> entries = bases.stream()
                .flatMap(base -> Stream.ofNullable(
                        FileNames.resolve(base, path.substring(0, path.length() - typed.length()) + ".")))
                .flatMap(folder -> entriesOf(folder).stream())
                .filter(entry -> !FileNames.nameOf(entry).startsWith("."))
                .toList();
        for (Path entry : entries) {
            if (FileNames.nameOf(entry).toLowerCase(Locale.ROOT).endsWith(extension)) {
                offers.add(
                        withExtension ? FileNames.nameOf(entry) : FileNames.stemOf(entry),
                        Completion.Kind.FILE,
                        entry.toString());
            }
        }
        offers.next();
        entries.stream()
                .filter(Files::isDirectory)
                .forEach(entry -> offers.add(FileNames.nameOf(entry) + "/", Completion.Kind.FOLDER, entry.toString()));
        return new Completions(document.span(offset - typed.length(), offset), offers.ranked());
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(Path::normalize).toList();
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return List.of();
        }
    }
}
