package tadpole.debugger;

import java.util.List;
import java.util.stream.Stream;

/** Looks through an answer about a turn. */
final class TurnLines {
    private TurnLines() {}

    static Stream<TurnLine> flattened(List<TurnLine> lines) {
        return lines.stream().flatMap(line -> Stream.concat(Stream.of(line), flattened(line.children())));
    }

    static TurnLine find(List<TurnLine> lines, String beginning) {
        return flattened(lines)
                .filter(line -> line.text().startsWith(beginning))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no line begins with " + beginning));
    }

    static List<String> texts(List<TurnLine> lines) {
        return lines.stream().map(TurnLine::text).toList();
    }
}
