package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.FileErrors;

/** Turns a command line into a project. */
final class ProjectReader {
    private static final String DEFAULT_PROJECT = "Makefile.t3m";
    private static final String START_UP_MODULE = "_main";

    private final Arguments arguments = new Arguments();
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<String> missingLibraries = new ArrayList<>();
    private final Set<Path> listedSources = new HashSet<>();
    private @Nullable Path projectFile;
    private @Nullable String commandLineMistake;
    private Path folder;

    private ProjectReader(Path folder) {
        this.folder = folder;
    }

    static Project read(List<String> commandLine, Path folder, Environment environment) {
        var reader = new ProjectReader(folder);
        reader.parse(commandLine);
        reader.parseProjectFiles();
        return reader.resolve(environment);
    }

    private void parse(List<String> commandLine) {
        List<Word> words = new ArrayList<>();
        for (String text : commandLine) {
            words.add(new Word(text, folder, SourceRange.NONE));
        }
        ArgumentParser.parse(words, arguments, diagnostics);
        if (arguments.modules.isEmpty() && arguments.projectFiles.isEmpty()) {
            useDefaultProject();
        }
        for (Diagnostic diagnostic : diagnostics.all()) {
            if (diagnostic.severity() == Severity.ERROR && commandLineMistake == null) {
                commandLineMistake = diagnostic.message();
            }
        }
    }

    private void useDefaultProject() {
        if (FileNames.findFile(folder, DEFAULT_PROJECT) != null) {
            arguments.projectFiles.add(new Word(DEFAULT_PROJECT, folder, SourceRange.NONE));
        } else {
            diagnostics.error(SourceRange.NONE, "there is nothing to build: name a project (.t3m) or source files");
        }
    }

    private void parseProjectFiles() {
        Word typedImage = arguments.image;
        Set<Path> seen = new HashSet<>();
        // A project file may name further ones, so the list can grow meanwhile.
        for (int i = 0; i < arguments.projectFiles.size(); i++) {
            Word name = arguments.projectFiles.get(i);
            Path file = SearchPath.findIn(name.base(), name.text(), ".t3m");
            if (file == null) {
                diagnostics.error(name.place(), "cannot find the project file '" + name.text() + "'");
            } else if (seen.add(file)) {
                parseFile(file);
            }
        }
        if (typedImage != null) {
            arguments.image = typedImage;
        }
        if (projectFile != null && arguments.modules.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.error(
                    SourceRange.wholeFile(projectFile.toString()),
                    "this project names no source file; add a line such as '-source game'");
        }
    }

    private void parseFile(Path file) {
        if (projectFile == null) {
            projectFile = file;
            folder = FileNames.folderOf(file);
        }
        try {
            List<Word> words = ProjectFile.words(ProjectText.read(file), FileNames.folderOf(file));
            ArgumentParser.parse(words, arguments, diagnostics);
        } catch (IOException e) {
            diagnostics.error(
                    SourceRange.wholeFile(file.toString()), "cannot read this project: " + FileErrors.describe(e));
        }
    }

    private Project resolve(Environment environment) {
        var searchPath = new SearchPath(folder, arguments, environment, diagnostics);
        List<Member> members = new ArrayList<>();
        for (Arguments.Module module : arguments.modules) {
            Member member = findMember(module, searchPath);
            if (member != null) {
                members.addAll(withoutRepeats(List.of(member), module.name().place()));
            }
        }
        Path image = image(members);
        addStartUpModule(members, searchPath);
        arguments.options.objectFolder = outputPath(arguments.objectFolder, "obj");
        arguments.options.stringFile = outputPath(arguments.stringFile, "strings.txt");
        return new Project(
                projectFile,
                folder,
                arguments.options,
                members,
                image,
                searchPath.includeFolders(),
                searchPath.origins.names,
                searchPath.origins.ownership,
                arguments.resources,
                environment,
                diagnostics.all(),
                missingLibraries,
                commandLineMistake);
    }

    private @Nullable Member findMember(Arguments.Module module, SearchPath searchPath) {
        Word name = module.name();
        Path file = searchPath.find(name, module.isLibrary() ? ".tl" : ".t");
        if (file != null) {
            return module.isLibrary()
                    ? LibraryReader.read(
                            searchPath.addLibrary(file, name), module.exclusions(), arguments, searchPath, diagnostics)
                    : new Member.Source(file, name.text());
        }
        if (module.isLibrary()) {
            missingLibraries.add(SearchPath.libraryName(name.text()));
            diagnostics.error(name.place(), MissingLibraries.describe(name.text()));
        } else {
            diagnostics.error(
                    name.place(),
                    "cannot find the source file '" + name.text() + "' in " + name.base() + " or a library folder");
        }
        return null;
    }

    private List<Member> withoutRepeats(List<Member> members, SourceRange place) {
        List<Member> kept = new ArrayList<>();
        for (Member member : members) {
            if (member instanceof Member.Library library) {
                kept.add(new Member.Library(library.file(), library.title(), withoutRepeats(library.members(), place)));
            } else if (listedSources.add(member.file())) {
                kept.add(member);
            } else {
                diagnostics.warning(
                        place, FileNames.nameOf(member.file()) + " is in the project already, and is built once");
            }
        }
        return kept;
    }

    private void addStartUpModule(List<Member> members, SearchPath searchPath) {
        if (!arguments.defaultModules
                || arguments.options.goal == Options.Goal.PREPROCESS
                || arguments.options.goal == Options.Goal.LIST_INCLUDES) {
            return;
        }
        Path file = searchPath.find(new Word(START_UP_MODULE, folder, SourceRange.NONE), ".t");
        if (file != null && listedSources.add(file)) {
            members.add(0, new Member.Source(file, START_UP_MODULE));
        }
    }

    /** Without {@code -o}, the image is named for the first source that is in no library. */
    private Path image(List<Member> members) {
        String stem = projectFile != null ? FileNames.stemOf(projectFile) : "game";
        Path home = folder;
        for (Member member : members) {
            if (member instanceof Member.Source && member.file().startsWith(folder)) {
                stem = FileNames.stemOf(member.file());
                home = FileNames.folderOf(member.file());
                break;
            }
        }
        Path named = outputPath(arguments.image, stem + ".t3");
        return named != null ? named : home.resolve(stem + ".t3");
    }

    /** A place on someone else's machine becomes one of the same name in the project's folder. */
    private @Nullable Path outputPath(@Nullable Word name, String fallback) {
        if (name == null) {
            return null;
        }
        Path path = FileNames.resolve(name.base(), name.text());
        boolean isInProjectFile = name.place().line() > 0;
        if (path != null
                && !(isInProjectFile && FileNames.isAbsolute(name.text()) && !Files.exists(FileNames.folderOf(path)))) {
            Path parent = FileNames.findFolder(folder, FileNames.folderOf(path).toString());
            return parent == null ? path : parent.resolve(FileNames.nameOf(path));
        }
        String written = FileNames.portable(name.text());
        Path local = FileNames.resolve(folder, written.substring(written.lastIndexOf('/') + 1));
        Path used = local == null || local.equals(folder) ? folder.resolve(fallback) : local;
        diagnostics.warning(name.place(), "'" + written + "' is not on this machine; using " + used);
        return used;
    }
}
