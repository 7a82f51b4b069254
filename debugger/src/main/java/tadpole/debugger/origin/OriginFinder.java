package tadpole.debugger.origin;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.Origin;
import tadpole.debugger.replay.Replayer;

/** Answers for one {@link Replayer}, on its thread. */
final class OriginFinder {
    private final Replayer replayer;
    private final Past past;
    private final Resolver resolver;
    private final Locator locator;

    OriginFinder(Replayer replayer) {
        this.replayer = replayer;
        past = new Past(replayer);
        resolver = new Resolver(replayer, past);
        locator = new Locator(replayer.tools());
    }

    Optional<Origin> at(int event, int letter) {
        Trace trace = past.showing(event);
        Printed printed = trace.printed().get(event);
        int[] positions = printed == null ? new int[0] : printed.positions();
        if (printed == null || letter < 0 || letter >= positions.length || positions[letter] == Letters.NONE) {
            return Optional.empty();
        }
        Optional<Origin> message = originOf(trace, printed.parameterAt(positions[letter]));
        return originOf(trace, printed.spans().at(positions[letter]))
                .map(own -> own.within(message.orElse(null)))
                .or(() -> message);
    }

    private Optional<Origin> originOf(Trace trace, Spans.@Nullable Span character) {
        Resolver.Found found = character == null ? null : resolver.resolve(trace, character);
        if (found == null) {
            return Optional.empty();
        }
        return Optional.of(locator.describe(found))
                .filter(origin -> origin.column() > 0 || !resolver.mayBeFromBuild(found));
    }

    List<Origin> ofLatest(String words) {
        List<Phrase.Letter> letters = new Phrase(words).findLatest(replayer.run());
        if (letters.isEmpty()) {
            throw new DebugException("The game has not shown '" + words + "'.");
        }
        Map<String, Origin> origins = new LinkedHashMap<>();
        Map<String, Integer> ownShares = new HashMap<>();
        Map<String, Integer> shares = new HashMap<>();
        for (Phrase.Letter letter : letters) {
            at(letter.event(), letter.number()).ifPresent(origin -> {
                ownShares.merge(keyOf(origin), 1, Integer::sum);
                for (Origin each = origin; each != null; each = each.template()) {
                    origins.merge(keyOf(each), each, (first, later) -> first);
                    shares.merge(keyOf(each), 1, Integer::sum);
                }
            });
        }
        // A name comes before the message that it was put in, but a message before each of its several parameters.
        return origins.entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<String, Origin> entry) -> -shares.getOrDefault(entry.getKey(), 0))
                        .thenComparing(entry -> -ownShares.getOrDefault(entry.getKey(), 0)))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String keyOf(Origin origin) {
        return origin.owner() + "\n" + origin.text();
    }
}
