package tadpole.vm.make.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The {@code t3make} and {@code frob} on the PATH, working in one folder. */
record Reference(Path folder) {
    /** Builds the source that is in the folder. */
    Path build(Generated program) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("t3make", "-q", "-nobanner", "-o", "t3make.t3"));
        command.addAll(Bench.optionsFor(program));
        command.add(Bench.SOURCE);
        run(command, program);
        return folder.resolve("t3make.t3");
    }

    String play(Generated program, Path image) throws IOException, InterruptedException {
        return run(List.of("frob", "-i", "plain", "-p", "-c", "-k", "utf8", image.toString()), program)
                .replace("[More]", "");
    }

    private String run(List<String> command, Generated program) throws IOException, InterruptedException {
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(1, TimeUnit.MINUTES))
                    .as("%s ends on %s", command, program)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue())
                .as("the status of %s, which printed\n%s\non %s", command, output, program)
                .isZero();
        return output;
    }
}
