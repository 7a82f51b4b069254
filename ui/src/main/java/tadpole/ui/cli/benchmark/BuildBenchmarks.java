package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tadpole.ui.cli.benchmark.Stopwatch.Job;
import tadpole.ui.cli.benchmark.Stopwatch.Timing;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Times debug builds with Tadpole and with t3make. It works on a copy of the project's folder, since it edits a file. */
record BuildBenchmarks(Path launcher, Environment environment, Stopwatch stopwatch, Table table) {
    /** A workbench that has built this often has its compiler compiled. */
    private static final int WARMING_BUILDS = 5;

    private static final int SMALL_SOURCE_OBJECTS = 1_000;

    /** Returns the seconds of t3make's full build. */
    double project(Path original) throws IOException {
        table.heading("Debug build of " + original.getFileName());
        Path file = copyOf(original);
        Path objects = Files.createDirectories(file.resolveSibling("obj"));
        Job reference = Job.of("t3make", "-f", file, "-d", "-Fo", objects, "-Fy", objects);
        Job referenceFull = Job.of(
                Stream.concat(reference.words().stream(), Stream.of("-a")).toArray());
        List<Timing> cold = stopwatch.race(Job.of(launcher, "make", "-f", file, "-d", "-a"), referenceFull);
        table.ratio(
                "in a new process", cold.get(0).seconds(), "t3make", cold.get(1).seconds());

        Builder builder = new Builder();
        double[] full = new double[stopwatch.runs()];
        for (int run = -WARMING_BUILDS; run < full.length; run++) {
            full[Math.max(0, run)] = inProcess(builder, file, true);
        }
        table.ratio(
                "in a running process",
                Stopwatch.percentile(full, 50),
                "t3make",
                cold.get(1).seconds());

        Path small = smallestOwnSource(file);
        double[] ours = new double[stopwatch.runs()];
        double[] theirs = new double[stopwatch.runs()];
        for (int run = 0; run < ours.length; run++) {
            Files.writeString(small, "\n", StandardOpenOption.APPEND);
            // t3make compares whole seconds, and would take a file that was changed just now for up to date.
            Files.setLastModifiedTime(small, FileTime.fromMillis(System.currentTimeMillis() + 2000));
            ours[run] = inProcess(builder, file, false);
            theirs[run] = stopwatch.once(reference).seconds();
        }
        table.ratio(
                "again, after " + small.getFileName() + " changes",
                Stopwatch.percentile(ours, 50),
                "t3make",
                Stopwatch.percentile(theirs, 50));
        return cold.get(1).seconds();
    }

    private double inProcess(Builder builder, Path file, boolean everything) {
        long start = System.nanoTime();
        Project project = Project.read(file, environment);
        BuildResult result = everything
                ? builder.rebuild(project, BuildMode.DEBUG, BuildListener.NONE)
                : builder.build(project, BuildMode.DEBUG, BuildListener.NONE);
        table.check(result.outcome() == BuildResult.Outcome.BUILT, "the build did not produce a new image");
        return (System.nanoTime() - start) / 1e9;
    }

    private Path copyOf(Path project) throws IOException {
        Path folder = project.toAbsolutePath().resolveSibling("");
        Path copy = stopwatch.scratch().resolve("project");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(folder.relativize(file)));
            }
        }
        return copy.resolve(project.getFileName());
    }

    private Path smallestOwnSource(Path file) throws IOException {
        return Project.read(file, environment).sources().stream()
                .filter(source -> source.startsWith(file.resolveSibling("")))
                .min(Comparator.comparingLong(source -> source.toFile().length()))
                .orElseThrow(() -> new IOException(file.getFileName() + " has no source in its own folder"));
    }

    void scaling() throws IOException {
        List<Timing> timings =
                stopwatch.race(buildOfGenerated(SMALL_SOURCE_OBJECTS), buildOfGenerated(SMALL_SOURCE_OBJECTS * 10));
        table.ratio(
                "a generated source ten times as large",
                timings.get(1).seconds(),
                "the small one",
                timings.get(0).seconds());
    }

    private Job buildOfGenerated(int objects) throws IOException {
        StringBuilder source = new StringBuilder("#include <tads.h>\nmain(args) { }\n");
        for (int i = 0; i < objects; i++) {
            source.append("""
                    room%d: object
                        size%d = %d
                        describe(visits)
                        {
                            for (local i in 1..visits)
                                "Room %d has been seen <<i + size%d>> times. ";
                            return [visits].mapAll({n: n * size%d});
                        }
                    ;
                    """.replace("%d", Integer.toString(i)));
        }
        Path file = Files.writeString(stopwatch.scratch().resolve("generated" + objects + ".t"), source);
        return Job.of(launcher, "make", "-d", "-a", file);
    }
}
