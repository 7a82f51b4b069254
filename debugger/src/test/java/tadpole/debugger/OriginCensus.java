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
import tadpole.vm.runtime.intrinsics.console.Entities;

/**
 * Asks for the origin of every word that a game has shown, and checks each answer against the source file by its own means.
 * Numbers and the player's own words are in no string, and are passed over.
 */
final class OriginCensus {
    private static final Pattern SENTENCE = Pattern.compile("[^\\n]*?(?:[.!?]+[\"”’)\\]]*(?=\\s)|(?=\\n))");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private static final Pattern ENTITY = Pattern.compile("&#?(\\w+);");
    private static final Pattern QUOTING = Pattern.compile("“[^”]*|: [^:]*$");

    int sentences;
    int traced;
    int words;
    final List<String> unknown = new ArrayList<>();
    final List<String> wrong = new ArrayList<>();

    private final DebugSession session;
    private final SourceLocator locator;
    private final Map<SourceFile, List<String>> files = new HashMap<>();

    private final Set<List<String>> everTyped = new HashSet<>();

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
                command = wordsOf(typed.text());
                everTyped.add(command);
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
                String own = word.group().toLowerCase(Locale.ROOT);
                if (first.isEmpty() && (command.contains(own) || quotesACommand(text, sentence, word))) {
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

    /** Undo repeats an earlier command, in quotes or after a colon. */
    private boolean quotesACommand(String text, MatchResult sentence, MatchResult word) {
        return QUOTING.matcher(text)
                .region(sentence.start(), sentence.end())
                .results()
                .filter(quote -> quote.start() < word.start() && word.end() <= quote.end())
                .anyMatch(quote -> everTyped.contains(wordsOf(quote.group())));
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** An answer that leads only to the parameter that a word stands for counts as none. */
    private Optional<Origin> originAt(Spot spot) {
        return session.textOrigins()
                .at(spot.event(), spot.letter())
                .join()
                .filter(origin -> Character.isLetterOrDigit(origin.text().charAt(origin.offset())));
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
        String line = lines.get(place.line() - 1);
        int start = ENTITY.matcher(line)
                .results()
                .filter(entity -> entity.start(1) == origin.column() - 1)
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(origin.column() - 1);
        return Entities.decode(line.substring(start)).regionMatches(true, 0, letters, 0, letters.length());
    }

    @Override
    public String toString() {
        return "%d of %d sentences traced; of %d words, %d unknown and %d wrong"
                .formatted(traced, sentences, words, unknown.size(), wrong.size());
    }
}
