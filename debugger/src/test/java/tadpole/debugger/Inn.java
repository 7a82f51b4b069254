package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import tadpole.debugger.playthrough.Blessing;
import tadpole.debugger.playthrough.Follower;
import tadpole.debugger.playthrough.Plans;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TestRunner;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.debugger.transcript.TreeReplay;

/** Builds inn.t, or another story, and plays it into a tree as the workbench does. */
final class Inn {
    static final Conditions TYPED = Conditions.of(Conditions.Player.HTML, 7);

    final Tree tree = new Tree(() -> 1000);
    final Path folder;
    Path image;
    String build;
    private final Maker maker;
    private String source;
    private int builds;

    interface Maker {
        Path build(String source, Path folder) throws IOException;
    }

    Inn(Path folder) throws IOException {
        this(folder, Files.readString(Path.of("src/test/resources/fixtures/inn.t")), Stories::buildAlone);
    }

    Inn(Path folder, String source, Maker maker) throws IOException {
        this.folder = folder;
        this.source = source;
        this.maker = maker;
        rebuild();
    }

    /** Each pair of texts is a part of the source, and what takes its place. */
    void rebuild(String... replacements) throws IOException {
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(source).contains(replacements[i]);
            source = source.replace(replacements[i], replacements[i + 1]);
        }
        image = maker.build(source, folder);
        build = "build " + ++builds;
    }

    final class Run implements AutoCloseable {
        final DebugFixture game;
        final Follower follower;
        private TurnNode here;

        Run(Conditions conditions) {
            Launch.Display display =
                    conditions.player() == Conditions.Player.HTML ? Launch.Display.HTML : Launch.Display.TEXT;
            game = new DebugFixture(
                    Launch.of(image).withDisplay(display).withConditions(conditions),
                    new SourceFile(folder.resolve("story.t").toString()));
            game.session.setFilters(new Filters(false, Set.of()));
            follower = new Follower(tree, conditions, build);
        }

        Run type(String... inputs) {
            for (String input : inputs) {
                game.typeToPrompt(input);
            }
            return this;
        }

        TurnNode here() {
            for (PlayedTurn turn = game.played.poll(); turn != null; turn = game.played.poll()) {
                here = follower.played(turn);
            }
            return here;
        }

        void setOff(TurnNode end, Route.Stops stops) {
            follower.expect(end.path());
            game.session.play(new Route(end.moves(), stops, end.leadsIntoScript()));
        }

        @Override
        public void close() {
            game.close();
        }
    }

    Run start(Conditions conditions) {
        Run run = new Run(conditions);
        run.game.session.start(false);
        run.game.outputAtPrompt();
        return run;
    }

    TurnNode play(String... inputs) {
        try (Run run = start(TYPED)) {
            return run.type(inputs).here();
        }
    }

    Run playTo(TurnNode end) {
        Run run = new Run(end.conditions());
        run.setOff(end, Route.Stops.AT_BREAKPOINTS);
        run.game.next(InputKind.class);
        return run;
    }

    TurnNode add(Conditions conditions, String... commands) {
        return tree.path(
                conditions,
                Stream.concat(Stream.of(Move.OPENING), Stream.of(commands).map(Move::of))
                        .toList());
    }

    /** Returns how many turns it gave a reply for. */
    int replayAll() {
        Queue<Map.Entry<TurnNode, Reply>> replies = new ConcurrentLinkedQueue<>();
        try (var replay = new TreeReplay(image, folder, folder)) {
            replay.play(Plans.of(tree, node -> true), (node, reply) -> replies.add(Map.entry(node, reply)))
                    .join();
        }
        replies.forEach(entry -> tree.replied(entry.getKey(), entry.getValue(), build));
        return replies.size();
    }

    ProjectScripts readScripts() {
        ProjectScripts scripts = ProjectScripts.read(folder);
        scripts.putIn(tree);
        return scripts;
    }

    TranscriptTest test(String name) {
        return new TranscriptTest(folder.resolve("tests").resolve(name + ".cmd"));
    }

    TranscriptTest writeTest(String name, String script) throws IOException {
        Files.createDirectories(folder.resolve("tests"));
        Files.writeString(test(name).script(), script);
        return test(name);
    }

    TestResult run(TranscriptTest test) {
        return new TestRunner(image, folder, false).run(test, () -> false);
    }

    void carryOut(Blessing blessing) throws IOException {
        for (Map.Entry<Path, String> file : blessing.files().entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.writeString(file.getKey(), file.getValue());
        }
        blessing.applyTo(tree);
        readScripts();
    }

    TranscriptTest blessPath(TurnNode end, String name) throws IOException {
        carryOut(Blessing.ofPath(end, test(name), readScripts(), build));
        return test(name);
    }

    static List<String> commands(List<TurnNode> nodes) {
        return nodes.stream()
                .map(node -> node.move().isOpening() ? "" : node.move().command())
                .toList();
    }
}
