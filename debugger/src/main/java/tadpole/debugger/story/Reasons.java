package tadpole.debugger.story;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.TurnLine;

/** The sentences that say why a noun phrase did not mean a thing. */
final class Reasons {
    private Reasons() {}

    static TurnLine despiteTheWords(Game game, long thing, Noun noun, @Nullable Absence absence) {
        String opening = game.name(thing) + " answers to " + noun.text;
        return absence != null
                ? TurnLine.of(opening + ", but " + absence.reason()).withSource(absence.source())
                : TurnLine.of(opening + " and was in scope, but its matchName, a closer match or the rest of the "
                                + "phrase ruled it out")
                        .withSource(game.placeOf(thing));
    }

    static TurnLine lackingWords(Game game, long thing, Noun noun, @Nullable List<String> missing) {
        String reason = missing == null
                ? "its vocabulary could not be told"
                : "no such word in its vocabulary: "
                        + missing.stream().map(Note::quoted).collect(Collectors.joining(", "));
        return TurnLine.of(noun.text + " did not match " + game.name(thing) + ": " + reason)
                .withSource(game.placeOf(thing));
    }

    static TurnLine outOfScope(Game game, long thing, String when, Absence absence) {
        return TurnLine.of(game.name(thing) + " was out of scope " + when + ": " + absence.reason())
                .withSource(absence.source());
    }
}
