package tadpole.vm.runtime.intrinsics.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.host.LocalFiles;

class LocationTest {
    private final LocalFiles files = new LocalFiles();

    @Test
    void aZoneIsFoundByAnyOfItsNames(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("zone.tab"),
                "# A comment\nAA\t+0102-00304\tSea/Reef\nBB\t-050607+1080910\tSea/Bay\tEast\n");

        assertThat(Location.find(files, table, List.of("Sea/Reef")))
                .isEqualTo(new Location("AA", "+0102", "-00304", ""));
        assertThat(Location.find(files, table, List.of("Bay", "Sea/Bay")))
                .isEqualTo(new Location("BB", "-050607", "+1080910", "East"));
        assertThat(Location.find(files, table, List.of("UTC"))).isEqualTo(Location.UNKNOWN);
    }

    @Test
    void aSystemWithoutTheTableKnowsNoPlaces(@TempDir Path folder) {
        assertThat(Location.find(files, folder.resolve("zone.tab"), List.of("Sea/Reef")))
                .isEqualTo(Location.UNKNOWN);
    }
}
