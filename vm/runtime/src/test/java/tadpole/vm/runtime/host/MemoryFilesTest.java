package tadpole.vm.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random work gives the same answers and refusals in memory as on a real disk that starts out alike. */
class MemoryFilesTest {
    private static final List<String> NAMES =
            List.of("old.txt", "new.txt", "box", "box/old.txt", "box/new.txt", "bag", "bag/in", "bag/in/new.txt");

    private interface Step {
        Object take(HostFiles files, Path folder) throws IOException;
    }

    private static Path furnished(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("box"));
        Files.writeString(folder.resolve("old.txt"), "old ".repeat(1500));
        Files.writeString(folder.resolve("box/old.txt"), "boxed");
        return folder;
    }

    private static Step randomStep(Random random) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        String other = NAMES.get(random.nextInt(NAMES.size()));
        byte[] bytes = new byte[1 + random.nextInt(3000)];
        random.nextBytes(bytes);
        int position = random.nextInt(7000);
        boolean choice = random.nextBoolean();
        return switch (random.nextInt(8)) {
            case 0 -> (files, folder) -> Arrays.toString(files.read(folder.resolve(name)));
            case 1 -> (files, folder) -> files.list(folder.resolve(name).getParent());
            case 2 ->
                (files, folder) -> {
                    files.writeAtomically(folder.resolve(name), bytes);
                    return files.status(folder.resolve(name), true).size();
                };
            case 3 ->
                (files, folder) -> {
                    int handle = files.open(
                            folder.resolve(name), choice ? HostFiles.Opening.UPDATE : HostFiles.Opening.REPLACE);
                    files.writeAt(handle, position, bytes);
                    String result = files.size(handle) + Arrays.toString(files.readAt(handle, position / 2, 5000));
                    files.close(handle);
                    return result;
                };
            case 4 ->
                (files, folder) -> {
                    files.delete(folder.resolve(name));
                    return files.status(folder.resolve(name), false) == null;
                };
            case 5 ->
                (files, folder) -> {
                    if (!name.equals(other)) {
                        files.rename(folder.resolve(name), folder.resolve(other));
                    }
                    return "renamed";
                };
            default ->
                (files, folder) -> {
                    files.createFolder(folder.resolve(name), choice);
                    return files.status(folder.resolve(name), true).kind();
                };
        };
    }

    private static Object outcome(Step step, HostFiles files, Path folder) {
        try {
            return step.take(files, folder);
        } catch (IOException e) {
            return "refused";
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void agreesWithTheDiskAndLeavesItsOwnAlone(long seed, @TempDir Path root) throws IOException {
        Path real = furnished(root.resolve("real"));
        Path beneath = furnished(root.resolve("beneath"));
        var disk = new LocalFiles();
        var memory = new MemoryFiles(disk, () -> Instant.EPOCH);
        var random = new Random(seed);

        for (int count = 0; count < 300; count++) {
            MemoryFiles.State before = memory.state();
            outcome(randomStep(random), memory, beneath);
            memory.returnTo(before);
            Step step = randomStep(random);
            assertThat(outcome(step, memory, beneath)).as("step %d", count).isEqualTo(outcome(step, disk, real));
        }

        assertThat(disk.list(beneath)).containsExactly("box", "old.txt");
        assertThat(disk.list(beneath.resolve("box"))).containsExactly("old.txt");
        assertThat(beneath.resolve("old.txt")).hasContent("old ".repeat(1500));
    }

    @Test
    void aFileStaysOpenWhenItIsDeletedAndTheMemoryCanFillUp(@TempDir Path folder) throws IOException {
        var memory = new MemoryFiles(new LocalFiles(), () -> Instant.EPOCH);
        int handle = memory.open(furnished(folder).resolve("box/old.txt"), HostFiles.Opening.UPDATE);
        memory.delete(folder.resolve("box/old.txt"));

        assertThat(memory.readAt(handle, 0, 100))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("boxed");
        assertThatThrownBy(() -> memory.writeAt(handle, 1L << 32, new byte[1]))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("64 MB");
    }
}
