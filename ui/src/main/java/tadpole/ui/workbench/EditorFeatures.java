package tadpole.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Threads;
import tadpole.ui.help.ReferenceCommand;
import tadpole.ui.navigation.CodeModel;
import tadpole.ui.navigation.FixCommands;
import tadpole.ui.navigation.LiveProblems;
import tadpole.ui.navigation.Navigator;
import tadpole.ui.problems.Problem;
import tadpole.ui.project.ProjectView;
import tadpole.ui.settings.Settings;
import tadpole.ui.source.EditorCommands;
import tadpole.ui.source.LibraryFiles;
import tadpole.ui.source.LineMark;
import tadpole.ui.source.SourceHooks;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcesViewModel;
import tadpole.vm.compiler.diagnostic.Severity;

/** The source tabs, and the ways to find a place in them. */
final class EditorFeatures {
    private static final long IDLE_SECONDS = 5;

    private EditorFeatures() {}

    static SourcePane install(Workbench workbench, Shell shell) {
        SourcesViewModel sources = workbench.sources();
        Threads threads = workbench.services().threads();
        var editor = new SourcePane(
                sources,
                workbench.session(),
                workbench.breakpoints(),
                threads,
                workbench.services().dialogs()::chooseFolder);
        EditorCommands.install(editor, shell, shell.sheets);
        workbench
                .opener()
                .opened()
                .subscribe(file -> file.ifPresent(opened -> threads.ui().execute(sources::recover)));
        markProblems(workbench);
        for (ObservableValue<?> opened : List.of(
                workbench.project().file(),
                workbench.project().current(),
                workbench.session().game())) {
            opened.subscribe(now -> sources.useLibraryFiles(libraryFiles(workbench)));
        }

        var code = new CodeModel(
                sources::unsavedTexts,
                withOwnThread(threads, "tadpole-analysis"),
                withOwnThread(threads, "tadpole-completion"),
                workbench.notices());
        workbench.project().current().subscribe(project -> follow(workbench, code));
        workbench.session().game().subscribe(game -> follow(workbench, code));
        workbench.settings().settings().map(Settings::sourceFolders).subscribe(folders -> follow(workbench, code));
        new Navigator(code, sources, editor, shell.sheets)
                .install(shell, withOwnThread(threads, "tadpole-search"), workbench.notices());
        var problems = new LiveProblems(code, workbench.problems(), sources);
        new FixCommands(problems, editor, shell.sheets).install(shell);
        new ReferenceCommand(code, editor, workbench::browse).install(shell);
        return editor;
    }

    /** For long work that saving must not wait behind. The thread ends when it is idle, so it needs no closing. */
    static Threads withOwnThread(Threads threads, String name) {
        var executor =
                new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    var thread = new Thread(task, name);
                    thread.setDaemon(true);
                    return thread;
                });
        return new Threads(threads.ui(), threads.paced(), executor);
    }

    private static LibraryFiles libraryFiles(Workbench workbench) {
        return workbench
                .project()
                .current()
                .getValue()
                .map(view -> LibraryFiles.of(view.project()))
                .or(() -> workbench.project().file().getValue().map(LibraryFiles::outside))
                .or(() -> workbench.session().game().getValue().map(LibraryFiles::of))
                .orElse(LibraryFiles.NONE);
    }

    private static void markProblems(Workbench workbench) {
        SourceHooks hooks = workbench.sources().hooks();
        ObservableList<Problem> problems = workbench.problems().all();
        hooks.whenSaved(file -> workbench.builds().check());
        hooks.marks(file -> marksOf(problems, file, false), problems);
        hooks.liveMarks(file -> marksOf(problems, file, true), problems);
    }

    private static List<LineMark> marksOf(List<Problem> problems, SourceFile file, boolean live) {
        return problems.stream()
                .filter(problem -> problem.isLive() == live
                        && problem.line() > 0
                        && problem.severity() != Severity.NOTE
                        && problem.location().file().equals(file))
                .map(problem -> new LineMark(
                        problem.line(),
                        Math.max(1, problem.column()),
                        problem.severity() == Severity.ERROR ? "error-mark" : "warning-mark",
                        problem.message()))
                .toList();
    }

    /** Indexes the project if there is one, and otherwise the sources that the image names. */
    private static void follow(Workbench workbench, CodeModel code) {
        Optional<ProjectView> project = workbench.project().current().getValue();
        Optional<GameInfo> game = workbench.session().game().getValue();
        if (project.isPresent()) {
            CodeModel.Program program = CodeModel.Program.of(project.get());
            workbench.sources().useCharset(program.scope().charset());
            code.open(program);
        } else if (game.isPresent()) {
            Function<SourceFile, Optional<Path>> locator = workbench.sources().locator();
            workbench.sources().useCharset(UTF_8);
            workbench
                    .services()
                    .threads()
                    .inBackground(
                            () -> CodeModel.Program.of(game.get(), locator),
                            program -> {
                                if (game.equals(workbench.session().game().getValue())) {
                                    code.open(program);
                                }
                            },
                            failure -> workbench
                                    .notices()
                                    .show(Notice.error(Failures.describe(failure))
                                            .passing()));
        } else {
            code.open(CodeModel.Program.NONE);
        }
    }
}
