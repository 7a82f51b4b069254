package tadpole.ui.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Builds a game from t3make's command line. Tadpole's own options start with two dashes, so that none can clash. */
final class MakeCommand {
    private static final String LIBRARY = "--library";
    private static final String NO_INSTALLATION = "--no-installed-tads";
    private static final Set<String> HELP = Set.of("-help", "--help", "-h", "-?");

    private final List<String> compilerWords = new ArrayList<>();
    private final List<Path> libraryFolders = new ArrayList<>();
    private boolean usesInstallation = true;
    private boolean wantsHelp;

    private MakeCommand() {}

    /**
     * Returns the process's exit code.
     *
     * @param environments gives the environment in which the named library folders are searched
     */
    static int run(
            List<String> words,
            Path folder,
            Function<List<Path>, Environment> environments,
            PrintStream out,
            PrintStream err) {
        var command = new MakeCommand();
        try {
            command.parse(words.iterator(), folder);
        } catch (UsageException e) {
            return refuse(String.valueOf(e.getMessage()), err);
        }
        if (command.wantsHelp) {
            out.print(MakeHelp.TEXT);
            return ExitCode.SUCCESS;
        }
        Environment environment = environments.apply(command.libraryFolders);
        Project project = Project.fromCommandLine(
                command.compilerWords,
                folder,
                command.usesInstallation ? environment : environment.withoutInstallations());
        String mistake = project.commandLineMistake();
        if (mistake != null) {
            return refuse(mistake, err);
        }
        var report = new MakeReport(project, folder, out, err);
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, report);
        report.finish(result);
        return result.succeeded() ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }

    private static int refuse(String mistake, PrintStream err) {
        err.println("tadpole make: " + mistake);
        err.println("Try 'tadpole make --help'.");
        return ExitCode.USAGE;
    }

    private void parse(Iterator<String> words, Path folder) throws UsageException {
        while (words.hasNext()) {
            String word = words.next();
            if (HELP.contains(word)) {
                wantsHelp = true;
            } else if (word.equals(NO_INSTALLATION)) {
                usesInstallation = false;
            } else if (word.equals(LIBRARY)) {
                addLibraryFolder(words.hasNext() ? words.next() : "", folder);
            } else if (word.startsWith(LIBRARY + "=")) {
                addLibraryFolder(word.substring(LIBRARY.length() + 1), folder);
            } else {
                compilerWords.add(word);
            }
        }
    }

    private void addLibraryFolder(String name, Path folder) throws UsageException {
        if (name.isEmpty()) {
            throw new UsageException("'" + LIBRARY + "' needs a folder after it");
        } else if (!Files.isDirectory(folder.resolve(name))) {
            throw new UsageException("the library folder '" + name + "' does not exist");
        }
        libraryFolders.add(folder.resolve(name).toAbsolutePath().normalize());
    }
}
