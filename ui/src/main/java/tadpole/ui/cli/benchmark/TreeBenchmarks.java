package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.playthrough.Plans;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptReader;
import tadpole.debugger.script.ScriptWriter;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.debugger.transcript.TreeReplay;
import tadpole.ui.cli.benchmark.Stopwatch.Job;
import tadpole.ui.cli.benchmark.Stopwatch.Timing;

/** Times Replay All against frob playing each path as a script of its own. */
record TreeBenchmarks(Path launcher, Stopwatch stopwatch, Table table) {
    private static final int PATHS = 50;
    private static final int SHARED_TURNS = 60;
    private static final int OWN_TURNS = 10;
    private static final String PATH_ENDS = "=the=path=ends=";

    /** The paths share the script's first commands, and each goes on with some of them at random. */
    void replayAll(Path image, Path script) throws IOException {
        List<Move> commands = ScriptReader.readForPlaying(script).commands();
        Path tests = Files.createDirectories(TranscriptTest.folderOf(stopwatch.scratch()));
        Random random = new Random(1);
        List<Path> scripts = new ArrayList<>();
        for (int path = 0; path < PATHS; path++) {
            List<Move> moves = Stream.concat(
                            IntStream.range(0, SHARED_TURNS).mapToObj(turn -> commands.get(turn % commands.size())),
                            random.ints(OWN_TURNS, 0, commands.size()).mapToObj(commands::get))
                    .toList();
            scripts.add(Files.writeString(
                    tests.resolve("path" + (100 + path) + ".cmd"),
                    ScriptWriter.write(new Script(Conditions.STANDARD, moves))));
        }
        double[] ours = new double[stopwatch.runs()];
        double[] theirs = new double[stopwatch.runs()];
        int agreeing = 0;
        for (int run = 0; run < stopwatch.runs(); run++) {
            Timing replay = stopwatch.once(Job.of(launcher, "benchmark", "--tree-probe", image, stopwatch.scratch()));
            ours[run] = replay.seconds();
            List<String> texts = List.of(replay.text().split(PATH_ENDS, -1));
            agreeing = 0;
            for (int path = 0; path < PATHS; path++) {
                Timing frob = stopwatch.once(PlayBenchmarks.frob("-R", scripts.get(path), image));
                theirs[run] += frob.seconds();
                agreeing += !texts.get(path).isEmpty() && frob.text().startsWith(texts.get(path)) ? 1 : 0;
            }
        }
        table.check(agreeing == PATHS, (PATHS - agreeing) + " paths print something else than on frob");
        table.ratio(
                "Replay All of " + PATHS + " paths, in a new process",
                Stopwatch.percentile(ours, 50),
                "frob on each",
                Stopwatch.percentile(theirs, 50));
    }

    /** Does what the workbench does for Replay All of a folder's tests, and prints the text of each. */
    static void probe(Path image, Path folder, PrintStream out) {
        Tree tree = new Tree(() -> 0);
        ProjectScripts scripts = ProjectScripts.read(folder);
        scripts.putIn(tree);
        Queue<Map.Entry<TurnNode, Reply>> replies = new ConcurrentLinkedQueue<>();
        try (var replay = new TreeReplay(image, folder, folder)) {
            replay.play(Plans.of(tree, node -> true), (node, reply) -> replies.add(Map.entry(node, reply)))
                    .join();
        }
        replies.forEach(entry -> tree.replied(entry.getKey(), entry.getValue(), ""));
        for (ProjectScripts.Test test : scripts.tests()) {
            tree.path(test.files().conditions(), test.files().script().moves())
                    .path()
                    .forEach(node -> out.print(node.text()));
            out.println(PATH_ENDS);
        }
    }
}
