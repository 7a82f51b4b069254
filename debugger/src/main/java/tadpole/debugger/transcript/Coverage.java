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
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.interpreter.Method;

/** How often each line that has code was reached. */
public final class Coverage {
    private final SourceMap sources;
    private final Map<SourceFile, SortedMap<Integer, Long>> counts = new LinkedHashMap<>();

    /** The present run's counts, by offset. Turning them into lines waits for its end. */
    private final Map<Method, Map<Integer, long[]>> pending = new HashMap<>();

    Coverage(SourceMap sources) {
        this.sources = sources;
        for (SourceFile file : sources.files()) {
            for (int line : sources.linesWithCode(file)) {
                counts.computeIfAbsent(file, key -> new TreeMap<>()).put(line, 0L);
            }
        }
    }

    void reached(Frame frame) {
        pending.computeIfAbsent(frame.method(), method -> new HashMap<>())
                .computeIfAbsent(frame.offset(), offset -> new long[1])[0]++;
    }

    void endRun() {
        pending.forEach((method, offsets) -> offsets.forEach((offset, count) -> {
            SourceLocation location = sources.statementAt(method, offset);
            if (location != null) {
                counts.computeIfAbsent(location.file(), key -> new TreeMap<>())
                        .merge(location.line(), count[0], Long::sum);
            }
        }));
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
