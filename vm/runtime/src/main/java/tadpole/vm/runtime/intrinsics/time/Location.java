package tadpole.vm.runtime.intrinsics.time;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.vm.runtime.host.HostFiles;

/** Where a zone's main city is. The JDK's database leaves this out, so it comes from the system's, if there is one. */
record Location(String country, String latitude, String longitude, String comment) {
    static final Location UNKNOWN = new Location("", "", "", "");
    static final Path SYSTEM_TABLE = Path.of("/usr/share/zoneinfo/zone.tab");

    private static final Pattern ROW = Pattern.compile("([A-Z]{2})\t([+-]\\d+)([+-]\\d+)\t([^\t]+)\t?(.*)");

    /** Looks a zone up, by the first of its names that a table in the format of {@code zone.tab} has. */
    static Location find(HostFiles files, Path table, List<String> names) {
        List<Matcher> rows;
        try {
            rows = new String(files.read(table), StandardCharsets.UTF_8)
                    .lines()
                    .map(ROW::matcher)
                    .filter(Matcher::matches)
                    .toList();
        } catch (IOException absent) {
            return UNKNOWN;
        }
        for (String name : names) {
            for (Matcher row : rows) {
                if (row.group(4).equals(name)) {
                    return new Location(row.group(1), row.group(2), row.group(3), row.group(5));
                }
            }
        }
        return UNKNOWN;
    }
}
