package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Severity;

/**
 * What to build, with every file found. All paths are absolute.
 *
 * @param file the {@code .t3m}, if there is one
 * @param folder the folder of that file, or else the one that the command was given in
 * @param members the libraries and sources in their order, the default start-up module among them
 * @param image the project's own image
 * @param includeFolders where {@code #include} looks, in order
 * @param problems what is wrong with the project's files; with an error among them, it does not build
 * @param missingLibraries the names of libraries, such as {@code adv3}, that a further library folder might supply
 * @param commandLineMistake the first of the problems, if it is a misuse of the command line itself
 */
public record Project(
        @Nullable Path file,
        Path folder,
        Options options,
        List<Member> members,
        Path image,
        List<Path> includeFolders,
        SourceNames sourceNames,
        Ownership ownership,
        List<ResourceRequest> resources,
        Environment environment,
        List<Diagnostic> problems,
        List<String> missingLibraries,
        @Nullable String commandLineMistake) {

    public Project {
        members = List.copyOf(members);
        includeFolders = List.copyOf(includeFolders);
        resources = List.copyOf(resources);
        problems = List.copyOf(problems);
        missingLibraries = List.copyOf(missingLibraries);
    }

    /** Reads a {@code .t3m} file. Whatever goes wrong, even a missing file, is among the {@link #problems}. */
    public static Project read(Path file, Environment environment) {
        Path absolute = file.toAbsolutePath().normalize();
        return fromCommandLine(List.of("-f", absolute.toString()), FileNames.folderOf(absolute), environment);
    }

    /** Reads t3make's arguments, and any project file that they name, as if they were typed in {@code folder}. */
    public static Project fromCommandLine(List<String> arguments, Path folder, Environment environment) {
        return ProjectReader.read(arguments, folder.toAbsolutePath().normalize(), environment);
    }

    public boolean hasErrors() {
        for (Diagnostic problem : problems) {
            if (problem.severity() == Severity.ERROR) {
                return true;
            }
        }
        return false;
    }

    /** Every module, in the order of linking. */
    public List<Member.Source> modules() {
        List<Member.Source> modules = new ArrayList<>();
        addModules(members, modules);
        return modules;
    }

    /** The files of the {@link #modules}. */
    public List<Path> sources() {
        List<Path> sources = new ArrayList<>();
        for (Member.Source module : modules()) {
            sources.add(module.file());
        }
        return sources;
    }

    private static void addModules(List<Member> members, List<Member.Source> modules) {
        for (Member member : members) {
            if (member instanceof Member.Library library) {
                addModules(library.members(), modules);
            } else if (member instanceof Member.Source source) {
                modules.add(source);
            }
        }
    }
}
