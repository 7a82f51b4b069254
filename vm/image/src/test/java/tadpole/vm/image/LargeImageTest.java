package tadpole.vm.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.disk.SafeFiles;

/** A file whose resources stay on the disk. */
class LargeImageTest {
    private static final int SIZE = 200_000;

    private final Path file;

    LargeImageTest(@TempDir Path folder) throws IOException {
        file = folder.resolve("game.3r0");
        SafeFiles.replace(file, out -> write("Monday", 0, out));
    }

    private static byte byteAt(long position, int edition) {
        return (byte) (position % 251 + edition);
    }

    private static void write(String timestamp, int edition, OutputStream out) throws IOException {
        Extent.Source sound = (position, target, count) -> {
            for (int i = 0; i < count; i++) {
                target[i] = byteAt(position + i, edition);
            }
        };
        List<Resource> resources = List.of(
                new Resource.Embedded("empty", Extent.of(new byte[0])),
                new Resource.Embedded("sound", Extent.of(sound, SIZE)));
        ImageWriter.writeResources(timestamp, resources, out);
    }

    private Extent sound() throws IOException {
        return ((Resource.Embedded)
                        ImageReader.readResources(Extent.ofFile(file, 0)).get(1))
                .contents();
    }

    @Test
    void aResourceIsReadOnDemandAndNotBeyondItsEnd() throws IOException {
        Extent sound = sound();
        assertThat(sound.size()).isEqualTo(SIZE);
        assertThat(sound.bytesInMemory()).isZero();
        assertThat(sound.read(SIZE - 2, 50)).containsExactly(byteAt(SIZE - 2, 0), byteAt(SIZE - 1, 0));
        assertThat(sound.read(SIZE + 5, 50)).isEmpty();
    }

    @Test
    void itOutlastsARebuildAndADeletion() throws IOException {
        Extent first = sound();
        SafeFiles.replace(file, out -> write("Tuesday", 1, out));
        Extent second = sound();
        Files.delete(file);

        assertThat(first.read(70_000, 1)).containsExactly(byteAt(70_000, 0));
        assertThat(second.read(70_000, 1)).containsExactly(byteAt(70_000, 1));
    }

    @Test
    void readingFailsOnceTheFileIsWrittenOverInPlace() throws IOException {
        Extent sound = sound();
        try (OutputStream out = Files.newOutputStream(file)) {
            write("Tuesday", 1, out);
        }
        assertThatIOException().isThrownBy(() -> sound.read(5, 1)).withMessageContaining("written over");
    }

    @Test
    void aFileThatIsCutShortIsRefusedAtOnce() throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(SIZE / 2);
        }
        assertThatThrownBy(this::sound).isInstanceOf(FormatException.class).hasMessageContaining("truncated");
    }

    @Test
    void threadsShareItEvenIfSomeAreInterrupted() throws Exception {
        Extent sound = sound();
        List<Callable<Boolean>> readers = IntStream.range(0, 200)
                .<Callable<Boolean>>mapToObj(number -> () -> {
                    if (number % 3 == 0) {
                        Thread.currentThread().interrupt();
                    }
                    boolean isRight = sound.read(number * 997L, 1)[0] == byteAt(number * 997L, 0);
                    return isRight && Thread.interrupted() == (number % 3 == 0);
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Boolean> result : threads.invokeAll(readers)) {
                assertThat(result.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }
}
