package tadpole.ui.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;
import tadpole.vm.make.project.Project;

/**
 * A project as it was last read, which needs no build.
 *
 * @param headers the {@code .h} files in the project's folder, beside its own sources, and in its include folders
 */
public record ProjectView(Path file, Project project, List<Path> headers) {
    public ProjectView {
        headers = List.copyOf(headers);
    }

    /** Uses the disk. Whatever is wrong with the project is among its problems. */
    public static ProjectView read(Path file, Environment environment) {
        Project project = Project.read(file, environment);
        Stream<Path> own = Stream.concat(Stream.of(file), ownSources(project).map(Member::file))
                .map(FileNames::folderOf);
        List<Path> headers = Stream.concat(own, project.includeFolders().stream())
                .distinct()
                .flatMap(folder -> headersIn(folder).stream())
                .toList();
        return new ProjectView(file, project, headers);
    }

    public String name() {
        return FileNames.stemOf(file);
    }

    public Path folder() {
        return FileNames.folderOf(file);
    }

    /** Every module and header, the libraries' among them. */
    public List<Path> sources() {
        return Stream.concat(project.sources().stream(), headers.stream()).toList();
    }

    /** The source that an author would want to see first: the project's namesake, or else the first of its own. */
    public Optional<Path> mainSource() {
        List<Path> own = ownSources(project)
                .map(Member::file)
                .filter(source -> source.startsWith(folder()))
                .toList();
        return own.stream()
                .filter(source -> FileNames.stemOf(source).equalsIgnoreCase(name()))
                .findFirst()
                .or(() -> own.stream().findFirst());
    }

    private static Stream<Member> ownSources(Project project) {
        return project.members().stream().filter(Member.Source.class::isInstance);
    }

    private static List<Path> headersIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".h"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            // The build says so if a header is needed from there.
            return List.of();
        }
    }
}
