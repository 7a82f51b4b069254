package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.Passage;
import tadpole.vm.image.SourceRecord;

/** Numbers the source files, and keeps the first code address of each line and the place of each passage. */
final class SourceTable {
    private final Map<String, File> files = new LinkedHashMap<>();
    private final List<Passage> passages = new ArrayList<>();

    private record File(int index, List<SourceRecord.Line> lines) {}

    /** Returns the file's number. */
    int add(String path) {
        return file(path).index();
    }

    /** Returns the file's number. */
    int addLine(String path, int number, int address) {
        File file = file(path);
        file.lines().add(new SourceRecord.Line(number, address));
        return file.index();
    }

    void addPassage(int object, int property, SourcePosition place) {
        passages.add(new Passage(object, property, file(place.file()).index(), place.line()));
    }

    List<Passage> passages() {
        return List.copyOf(passages);
    }

    List<SourceRecord> records(SourceNaming naming) {
        List<SourceRecord> records = new ArrayList<>();
        files.forEach((path, file) -> records.add(new SourceRecord(
                naming.nameOf(path),
                file.index(),
                firstOfEach(file.lines()),
                naming.routeTo(path),
                naming.isLibrary(path) ? SourceRecord.Owner.LIBRARY : SourceRecord.Owner.AUTHOR)));
        return records;
    }

    private File file(String path) {
        return files.computeIfAbsent(path, absent -> new File(files.size(), new ArrayList<>()));
    }

    private static List<SourceRecord.Line> firstOfEach(List<SourceRecord.Line> lines) {
        lines.sort(Comparator.comparingInt(SourceRecord.Line::number));
        List<SourceRecord.Line> first = new ArrayList<>();
        for (SourceRecord.Line line : lines) {
            if (first.isEmpty() || first.get(first.size() - 1).number() != line.number()) {
                first.add(line);
            }
        }
        return first;
    }
}
