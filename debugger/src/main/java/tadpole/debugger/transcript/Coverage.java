package tadpole.debugger.transcript;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.DebugInfo;
import tadpole.vm.image.Passage;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** How often each line that has code or a passage of text was reached. */
public final class Coverage {
    private final SourceMap sources;
    private final Map<SourceFile, SortedMap<Integer, Long>> counts = new LinkedHashMap<>();

    /** The present run's counts, by offset. Turning them into lines waits for its end. */
    private final Map<Method, Map<Integer, long[]>> pending = new HashMap<>();

    private final Map<Slot, SourceLocation> passages = new HashMap<>();

    private record Slot(int object, int property) {}

    Coverage(SourceMap sources, DebugInfo debug) {
        this.sources = sources;
        for (SourceFile file : sources.files()) {
            for (int line : sources.linesWithCode(file)) {
                counts.computeIfAbsent(file, key -> new TreeMap<>()).put(line, 0L);
            }
        }
        for (Passage passage : debug.passages()) {
            SourceFile file = sources.fileAt(passage.source());
            if (file != null) {
                var location = new SourceLocation(file, passage.line());
                passages.put(new Slot(passage.object(), passage.property()), location);
                count(location, 0);
            }
        }
    }

    void displayed(int object, int property) {
        count(passages.get(new Slot(object, property)), 1);
    }

    private void count(@Nullable SourceLocation location, long times) {
        if (location != null) {
            counts.computeIfAbsent(location.file(), key -> new TreeMap<>()).merge(location.line(), times, Long::sum);
        }
    }

    void reached(Frame frame) {
        pending.computeIfAbsent(frame.method(), method -> new HashMap<>())
                .computeIfAbsent(frame.offset(), offset -> new long[1])[0]++;
    }

    void endRun() {
        pending.forEach((method, offsets) ->
                offsets.forEach((offset, times) -> count(sources.statementAt(method, offset), times[0])));
        pending.clear();
    }

    /** For each file with code, the count of each of its lines. */
    public Map<SourceFile, SortedMap<Integer, Long>> lines() {
        return Collections.unmodifiableMap(counts);
    }

    /** In the LCOV tracefile format, with the files for which {@code paths} has a path. */
    public String toLcov(Function<SourceFile, Optional<Path>> paths) {
        StringBuilder report = new StringBuilder();
        counts.forEach((file, lines) -> paths.apply(file).ifPresent(path -> {
            report.append("TN:\nSF:").append(path).append('\n');
            lines.forEach((line, count) ->
                    report.append("DA:").append(line).append(',').append(count).append('\n'));
            report.append("LF:").append(lines.size()).append('\n');
            report.append("LH:")
                    .append(lines.values().stream().filter(count -> count > 0).count())
                    .append('\n');
            report.append("end_of_record\n");
        }));
        return report.toString();
    }
}
