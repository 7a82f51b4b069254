package tadpole.ui.cli.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.debugger.DebugException;
import tadpole.vm.disk.ScratchFolder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** The benchmark's command line. */
@Command(name = "benchmark", description = "Times Tadpole against frob and t3make, which must be on PATH.")
public final class BenchmarkCommand implements Callable<Integer> {
    /** The groups of measurements. */
    enum Part {
        PROGRAMS,
        GAMES,
        STARTUP,
        DEBUGGER,
        TRAVEL,
        FORKS,
        STORY,
        TREE,
        EXPLORE,
        SCALING,
        BUILD
    }

    private final Path home;
    private final Supplier<Environment> environment;
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(paramLabel = "GAME.t3 SCRIPT", description = "Debug images, each followed by its command script.")
    private List<Path> games = new ArrayList<>();

    @Option(names = "--repeat", paramLabel = "N", description = "Play each script this many times over (default: 50).")
    private int repeat = 50;

    @Option(names = "--runs", paramLabel = "N", description = "Take the median of this many runs (default: 3).")
    private int runs = 3;

    @Option(names = "--explore", paramLabel = "SECONDS", description = "Play-test each game this long (default: 30).")
    private int exploreSeconds = 30;

    @Option(names = "--project", paramLabel = "GAME.t3m", description = "A project to time builds of.")
    private @Nullable Path project;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of: ${COMPLETION-CANDIDATES}.")
    private Set<Part> parts = EnumSet.noneOf(Part.class);

    @Option(names = "--travel-probe", hidden = true)
    private boolean travelProbe;

    @Option(names = "--fork-probe", hidden = true)
    private boolean forkProbe;

    @Option(names = "--story-probe", hidden = true)
    private boolean storyProbe;

    @Option(names = "--tree-probe", hidden = true)
    private boolean treeProbe;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** {@code home} is the folder with the launcher and the samples. */
    public BenchmarkCommand(Path home, Supplier<Environment> environment, PrintStream out, PrintStream err) {
        this.home = home;
        this.environment = environment;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        if (games.size() % 2 != 0
                || runs < 1
                || repeat < 1
                || exploreSeconds < 1
                || ((travelProbe || treeProbe || storyProbe || forkProbe) && games.isEmpty())) {
            err.println("tadpole benchmark: each game needs a script, and counts must be at least 1");
            return 2;
        }
        try {
            if (forkProbe) {
                ForkProbe.measure(games.get(0), games.get(1), new Table(out));
                return 0;
            } else if (treeProbe) {
                TreeBenchmarks.probe(games.get(0), games.get(1), out);
                return 0;
            } else if (storyProbe) {
                StoryProbe.measure(games.get(0), games.get(1), new Table(out));
                return 0;
            } else if (travelProbe) {
                TravelProbe.travel(games.get(0), games.get(1), new Table(out));
                return 0;
            }
            return measure() ? 0 : 1;
        } catch (NoSuchFileException e) {
            err.println("tadpole benchmark: " + e.getMessage() + ": no such file");
        } catch (IOException | DebugException e) {
            err.println("tadpole benchmark: " + e.getMessage());
        }
        return 1;
    }

    private boolean wants(Part part) {
        return parts.isEmpty() || parts.contains(part);
    }

    private boolean measure() throws IOException {
        try (ScratchFolder folder = ScratchFolder.create()) {
            Path scratch = folder.path();
            Path launcher = home.resolve(File.separatorChar == '\\' ? "tadpole.cmd" : "tadpole");
            Stopwatch stopwatch = new Stopwatch(scratch, runs);
            Table table = new Table(out);
            PlayBenchmarks play = new PlayBenchmarks(launcher, stopwatch, table);
            if (wants(Part.PROGRAMS)) {
                play.programs(filesUnder(home.resolve("samples/benchmarks")).stream()
                        .filter(file -> file.toString().endsWith(".t3m"))
                        .toList());
            }
            for (int i = 0; i < games.size(); i += 2) {
                Path image = Files.copy(games.get(i), scratch.resolve("game" + i + ".t3"));
                String commands = Files.readString(games.get(i + 1)).strip() + "\n";
                table.heading(
                        games.get(i).getFileName() + ", " + commands.lines().count() * repeat + " commands");
                measureGame(
                        play,
                        new DebuggerBenchmarks(launcher, stopwatch, table),
                        image,
                        Files.writeString(scratch.resolve("script.cmd"), commands.repeat(repeat)));
                if (wants(Part.TREE)) {
                    new TreeBenchmarks(launcher, stopwatch, table).replayAll(image, games.get(i + 1));
                }
                if (wants(Part.EXPLORE)) {
                    // In its own place, from which it can find its sources.
                    new ExploreBenchmarks(Duration.ofSeconds(exploreSeconds), table).compare(games.get(i));
                }
            }
            if (project != null && wants(Part.BUILD)) {
                BuildBenchmarks builds = new BuildBenchmarks(launcher, environment.get(), stopwatch, table);
                double fullBuild = builds.project(project);
                builds.scaling();
                new EditorBenchmarks(Project.read(project, environment.get()), table).measure(fullBuild);
            }
            return table.isSound();
        }
    }

    private void measureGame(PlayBenchmarks play, DebuggerBenchmarks debugger, Path image, Path script)
            throws IOException {
        if (wants(Part.GAMES)) {
            play.game(image, script);
        }
        if (wants(Part.STARTUP)) {
            play.startUp(image);
        }
        if (wants(Part.DEBUGGER)) {
            debugger.overhead(image, script);
        }
        if (wants(Part.TRAVEL)) {
            debugger.travel(image, script);
        }
        if (wants(Part.FORKS)) {
            debugger.forks(image, script);
        }
        if (wants(Part.STORY)) {
            debugger.story(image, script);
        }
        if (wants(Part.SCALING)) {
            play.scaling(image, script);
        }
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }
}
