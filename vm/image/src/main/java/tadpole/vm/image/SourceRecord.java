package tadpole.vm.image;

import java.util.List;

/**
 * One entry of the source file list. A file has an entry for every module that included it.
 *
 * @param master the index of the first entry for the same file
 */
public record SourceRecord(String path, int master, List<Line> lines) {
    /** The code pool address of a line's code. */
    public record Line(int number, int address) {}
}
