package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Times whole processes, start-up included. Rivals take turns, so that a busy moment costs them alike. */
record Stopwatch(Path scratch, int runs) {
    /** A command line, with any options for the JVM that it starts, and any file for its standard input. */
    record Job(
            List<String> words,
            String javaOptions,
            @Nullable Path input) {
        static Job of(Object... words) {
            return new Job(Arrays.stream(words).map(String::valueOf).toList(), "", null);
        }

        Job withJavaOptions(String options) {
            return new Job(words, options, input);
        }

        Job withInput(Path file) {
            return new Job(words, javaOptions, file);
        }
    }

    /** The median time, and the last run's output without its white space and pager prompts. */
    record Timing(double seconds, String text) {}

    List<Timing> race(Job... jobs) throws IOException {
        double[][] seconds = new double[jobs.length][runs];
        String[] texts = new String[jobs.length];
        for (int run = 0; run < runs; run++) {
            for (int job = 0; job < jobs.length; job++) {
                Timing timing = once(jobs[job]);
                seconds[job][run] = timing.seconds();
                texts[job] = timing.text();
            }
        }
        List<Timing> timings = new ArrayList<>();
        for (int job = 0; job < jobs.length; job++) {
            timings.add(new Timing(percentile(seconds[job], 50), texts[job]));
        }
        return timings;
    }

    Timing once(Job job) throws IOException {
        Path output = scratch.resolve("output.txt");
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(job.words())
                .directory(scratch.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(Map.of("TADPOLE_JAVA_OPTS", job.javaOptions(), "T3_LOGDIR", scratch.toString()));
        if (job.input() != null) {
            builder.redirectInput(job.input().toFile());
        }
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        try {
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", job.words()) + " failed: " + read(errors));
            }
        } catch (InterruptedException e) {
            process.destroy();
            throw new InterruptedIOException("the benchmark was interrupted");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timing(seconds, read(output).replace("[More]", "").replaceAll("\\s+", ""));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    static double percentile(double[] samples, int percent) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        return sorted[Math.min(sorted.length - 1, sorted.length * percent / 100)];
    }
}
