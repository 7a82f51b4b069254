package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tadpole.ui.cli.benchmark.Stopwatch.Job;
import tadpole.ui.cli.benchmark.Stopwatch.Timing;

/** Times programs and games on Tadpole and on frob. */
record PlayBenchmarks(Path launcher, Stopwatch stopwatch, Table table) {
    private static final int SCALE = 10;

    static Job frob(Object... arguments) {
        return player(Stream.of("frob"), arguments);
    }

    private Job tadpole(Object... arguments) {
        return player(Stream.of(launcher, "run"), arguments);
    }

    private static Job player(Stream<Object> command, Object... arguments) {
        Stream<Object> options = Stream.of("-i", "plain", "-p", "-c", "-k", "utf8", "-S");
        return Job.of(Stream.of(command, options, Stream.of(arguments))
                .flatMap(words -> words)
                .toArray());
    }

    void programs(List<Path> projects) throws IOException {
        table.heading("Programs: time as a multiple of frob's");
        double logSum = 0;
        for (Path project : projects) {
            Path image = stopwatch.scratch().resolve("program.t3");
            stopwatch.once(Job.of(
                    launcher,
                    "make",
                    "-f",
                    project,
                    "-o",
                    image,
                    "-Fo",
                    stopwatch.scratch(),
                    "-Fy",
                    stopwatch.scratch()));
            logSum += Math.log(againstFrob(String.valueOf(project.getFileName()), image));
        }
        table.line("geometric mean %.2f x frob's time", Math.exp(logSum / projects.size()));
    }

    private double againstFrob(String label, Object... arguments) throws IOException {
        List<Timing> timings = stopwatch.race(tadpole(arguments), frob(arguments));
        table.check(timings.get(0).text().equals(timings.get(1).text()), label + " prints something else than on frob");
        return table.ratio(
                label, timings.get(0).seconds(), "frob", timings.get(1).seconds());
    }

    void game(Path image, Path script) throws IOException {
        againstFrob("the script", "-R", script, image);
    }

    void startUp(Path image) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Job empty = Job.of(java, "-cp", folderWithEmptyProgram(), EmptyProgram.class.getName());
        List<Timing> timings = new Stopwatch(stopwatch.scratch(), stopwatch.runs() * 3).race(tadpole(image), empty);
        table.ratio(
                "to the first prompt, and out again",
                timings.get(0).seconds(),
                "an empty Java program",
                timings.get(1).seconds());
    }

    /** From Tadpole's own class path, the peer would spend a third of its time opening jars. */
    private Path folderWithEmptyProgram() throws IOException {
        String name = EmptyProgram.class.getName().replace('.', '/') + ".class";
        Path folder = stopwatch.scratch().resolve("empty");
        Path classFile = folder.resolve(name);
        Files.createDirectories(classFile.getParent());
        try (InputStream bytes = EmptyProgram.class.getResourceAsStream("/" + name)) {
            Files.write(classFile, bytes.readAllBytes());
        }
        return folder;
    }

    void scaling(Path image, Path script) throws IOException {
        Path longer = Files.writeString(
                stopwatch.scratch().resolve("longer.cmd"),
                Files.readString(script).repeat(SCALE));
        double base = stopwatch
                .once(tadpole("-R", script, image).withJavaOptions("-Xmx256m"))
                .seconds();
        double scaled = stopwatch
                .once(tadpole("-R", longer, image).withJavaOptions("-Xmx256m"))
                .seconds();
        table.ratio("ten times the script, in a 256 MB heap", scaled, "the script", base);
    }
}
