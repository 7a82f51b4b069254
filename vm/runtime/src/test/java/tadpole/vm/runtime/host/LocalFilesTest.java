package tadpole.vm.runtime.host;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.host.HostFiles.Opening;

class LocalFilesTest {
    private final HostFiles files = new LocalFiles();

    @Test
    void readsAndSizesSeeWritesThatAreStillBuffered(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "abc");
        int handle = files.open(file, Opening.UPDATE);
        files.append(handle, "de".getBytes(US_ASCII));
        assertThat(files.size(handle)).isEqualTo(5);
        files.writeAt(handle, 1, "X".getBytes(US_ASCII));
        assertThat(files.readAt(handle, 0, Integer.MAX_VALUE))
                .asString(US_ASCII)
                .isEqualTo("aXcde");
        assertThat(files.readAt(handle, 9, 1)).isEmpty();
        files.append(handle, "f".repeat(50_000).getBytes(US_ASCII));
        files.append(handle, "g".getBytes(US_ASCII));
        files.close(handle);

        assertThat(file).hasContent("aXcde" + "f".repeat(50_000) + "g");
        assertThatIOException().isThrownBy(() -> files.size(handle));
    }

    @Test
    void renamingNeverReplacesAFile(@TempDir Path folder) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "old");
        Path other = Files.writeString(folder.resolve("other"), "new");
        assertThatIOException().isThrownBy(() -> files.rename(other, kept));
        assertThat(kept).hasContent("old");
    }
}
