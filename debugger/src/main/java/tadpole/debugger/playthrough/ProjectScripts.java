package tadpole.debugger.playthrough;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.Move;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptReader;
import tadpole.debugger.transcript.TestFiles;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.vm.disk.FileErrors;

/**
 * The tests and branch scripts in a project's folder, as they were when they were read. They are the truth about what is blessed.
 *
 * @param others the scripts beside the project or in its scripts folder, which are not in the tree until they are opened
 * @param problems a sentence for each file that could not be read
 */
public record ProjectScripts(List<Test> tests, Map<Path, Script> branches, List<Path> others, List<String> problems) {
    public static final ProjectScripts NONE = new ProjectScripts(List.of(), Map.of(), List.of(), List.of());

    /** A test, with what its transcript has for each of its moves. */
    public record Test(TranscriptTest test, TestFiles files, List<Optional<String>> texts) {}

    public static ProjectScripts read(Path projectFolder) {
        List<Test> tests = new ArrayList<>();
        Map<Path, Script> branches = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        for (Path script : scriptsIn(TranscriptTest.folderOf(projectFolder), problems)) {
            try {
                tests.add(readTest(new TranscriptTest(script)));
            } catch (DebugException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        for (Path script : scriptsIn(projectFolder.resolve("branches"), problems)) {
            try {
                branches.put(script, ScriptReader.read(script));
            } catch (DebugException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        List<Path> others = Stream.of("", "scripts", "Scripts")
                .flatMap(name -> scriptsIn(projectFolder.resolve(name), new ArrayList<>()).stream())
                .filter(ProjectScripts::hasCommands)
                .collect(Collectors.toMap(
                        file -> file.toString().toLowerCase(Locale.ROOT),
                        file -> file,
                        (first, same) -> first,
                        TreeMap::new))
                .values()
                .stream()
                .toList();
        return new ProjectScripts(tests, branches, others, problems);
    }

    /** Windows names its batch files alike. */
    private static boolean hasCommands(Path file) {
        try {
            return !ScriptReader.read(file).commands().isEmpty();
        } catch (DebugException unreadable) {
            return false;
        }
    }

    public List<Path> files() {
        return Stream.of(tests.stream().map(each -> each.test().script()), others.stream(), branches.keySet().stream())
                .flatMap(Function.identity())
                .toList();
    }

    private static List<Path> scriptsIn(Path folder, List<String> problems) {
        try {
            return ScriptReader.scriptsIn(folder);
        } catch (IOException e) {
            problems.add("cannot read " + folder + ": " + FileErrors.describe(e));
            return List.of();
        }
    }

    private static Test readTest(TranscriptTest test) {
        TestFiles files = test.read();
        String blessed = files.blessed();
        List<Move> moves = files.script().moves();
        return new Test(
                test,
                files,
                blessed == null ? Collections.nCopies(moves.size(), Optional.empty()) : Alignment.of(blessed, moves));
    }

    /** Puts them in a tree, in place of those that it had.  */
    public void putIn(Tree tree) {
        Conditions usual = Conditions.of(Conditions.Player.HTML, Conditions.FIRST_SEED);
        for (TurnNode node : tree.nodes()) {
            if (!node.tests.isEmpty() || !node.files.isEmpty()) {
                node.tests.clear();
                node.files.clear();
                node.forgetJudgement();
            }
        }
        for (Test each : tests) {
            TurnNode end =
                    tree.path(each.files().conditions(), each.files().script().moves());
            end.files.add(each.test().script());
            for (TurnNode node : end.path()) {
                node.tests.put(each.test(), each.texts().get(node.turn()));
                node.forgetJudgement();
                tree.takeDate(node, each.files().script().moves().get(node.turn()));
            }
        }
        branches.forEach(
                (file, script) -> tree.path(Objects.requireNonNullElse(script.conditions(), usual), script.moves())
                        .files
                        .add(file));
    }
}
