package tadpole.debugger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.debugger.source.SourceLocator;

/**
 * Asks for the origin of every word that a game has shown, and checks each answer against the source file by its own means.
 * Numbers and the player's own words are in no string, and are passed over.
 */
final class OriginCensus {
    private static final Pattern SENTENCE = Pattern.compile("[^\\n]*?(?:[.!?]+[\"”’)\\]]*(?=\\s)|(?=\\n))");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private static final Pattern QUOTING = Pattern.compile(".*“[^”]*");

    int sentences;
    int traced;
    int words;
    final List<String> unknown = new ArrayList<>();
    final List<String> wrong = new ArrayList<>();

    private final DebugSession session;
    private final SourceLocator locator;
    private final Map<SourceFile, List<String>> files = new HashMap<>();

    private final Set<String> everTyped = new HashSet<>();

    private record Spot(int event, int letter) {}

    /** The events are those of a plain display. */
    OriginCensus(DebugSession session, SortedMap<Integer, ScreenEvent> shown) {
        this.session = session;
        locator = new SourceLocator(session.game(), List.of());
        StringBuilder text = new StringBuilder();
        List<Spot> spots = new ArrayList<>();
        List<String> command = List.of();
        for (Map.Entry<Integer, ScreenEvent> event : shown.entrySet()) {
            if (event.getValue() instanceof ScreenEvent.Typed typed) {
                countTurn(text.append('\n').toString(), spots, command);
                text.setLength(0);
                spots.clear();
                command = WORD.matcher(typed.text().toLowerCase(Locale.ROOT))
                        .results()
                        .map(MatchResult::group)
                        .toList();
                everTyped.addAll(command);
            }
            String plain = event.getValue().plainText();
            for (int i = 0, letter = 0; i < plain.length(); i++) {
                spots.add(new Spot(event.getKey(), letter));
                letter += Character.isLetterOrDigit(plain.charAt(i)) ? 1 : 0;
            }
            text.append(plain);
        }
        countTurn(text.append('\n').toString(), spots, command);
    }

    private void countTurn(String text, List<Spot> spots, List<String> command) {
        for (Matcher sentence = SENTENCE.matcher(text); sentence.find(); ) {
            int faults = unknown.size() + wrong.size();
            int before = words;
            for (Matcher word = WORD.matcher(text).region(sentence.start(), sentence.end()); word.find(); ) {
                Optional<Origin> first = originAt(spots.get(word.start()));
                Optional<Origin> last = originAt(spots.get(word.end() - 1));
                // Undo quotes an earlier command.
                boolean isQuoted = QUOTING.matcher(text)
                        .region(sentence.start(), word.start())
                        .matches();
                if (first.isEmpty()
                        && (isQuoted ? everTyped : command)
                                .contains(word.group().toLowerCase(Locale.ROOT))) {
                    continue;
                }
                words++;
                String entry = "'" + word.group() + "' in: " + sentence.group().strip();
                if (Stream.of(first, last)
                        .anyMatch(origin -> origin.map(Origin::column).orElse(0) == 0)) {
                    unknown.add(entry + " <- " + first.map(Origin::summary).orElse("") + " / "
                            + last.map(Origin::summary).orElse(""));
                } else if (!holds(first.orElseThrow(), last.orElseThrow(), word.group())) {
                    wrong.add(entry + " <- " + first.orElseThrow().summary());
                }
            }
            sentences += words > before ? 1 : 0;
            traced += words > before && faults == unknown.size() + wrong.size() ? 1 : 0;
        }
    }

    /** An answer that leads only to the parameter that a word stands for counts as none. */
    private Optional<Origin> originAt(Spot spot) {
        return session.textOrigins()
                .at(spot.event(), spot.letter())
                .join()
                .filter(origin -> Character.isLetter(origin.text().charAt(origin.offset())));
    }

    /** A word that was written in one piece must be there whole, and of one that was put together, both ends. */
    private boolean holds(Origin first, Origin last, String word) {
        boolean isOnePiece = first.text().equals(last.text()) && last.offset() - first.offset() == word.length() - 1;
        return isOnePiece
                ? isAt(first, word)
                : isAt(first, word.substring(0, 1)) && isAt(last, word.substring(word.length() - 1));
    }

    private boolean isAt(Origin origin, String letters) {
        SourceLocation place = Objects.requireNonNull(origin.location());
        List<String> lines = files.computeIfAbsent(
                place.file(), file -> locator.read(file).orElseThrow().lines().toList());
        return lines.get(place.line() - 1).regionMatches(true, origin.column() - 1, letters, 0, letters.length());
    }

    @Override
    public String toString() {
        return "%d of %d sentences traced; of %d words, %d unknown and %d wrong"
                .formatted(traced, sentences, words, unknown.size(), wrong.size());
    }
}
