package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Finding;
import tadpole.debugger.story.Phrasing;
import tadpole.debugger.story.Repertoire;

/** Finds the nouns in a description that the parser does not know where the description is shown. For English only. */
final class NounCheck {
    /** A property of an object. */
    private record Description(long object, String property) {}

    private final Groundwork groundwork;
    private final Phrasing examine;

    /** A description that names a room is telling the way, or where the player is. */
    private final Set<String> roomWords = new HashSet<>();

    private NounCheck(Groundwork groundwork, Phrasing examine) {
        this.groundwork = groundwork;
        this.examine = examine;
        for (long room : groundwork.rooms) {
            roomWords.addAll(List.of(
                    groundwork.about(room).label().toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1)));
        }
    }

    /** Null unless the game is in English. */
    static @Nullable NounCheck of(Groundwork groundwork) {
        return groundwork.verbsFor(Repertoire.Purpose.EXAMINE).stream()
                .flatMap(verb -> verb.phrasings().stream())
                .filter(phrasing -> phrasing.parts().size() == 2
                        && phrasing.parts().get(0).word().equals("examine"))
                .filter(phrasing ->
                        groundwork.directions.getOrDefault("north", "north").matches("(.* )?n(orth)?"))
                .findFirst()
                .map(phrasing -> new NounCheck(groundwork, phrasing))
                .orElse(null);
    }

    List<Suspect> unknownIn(Tester tester, Turn turn, Standing after, LongPredicate isFirst) {
        Map<Description, List<Passages.Passage>> shown = new LinkedHashMap<>();
        for (Passages.Shown printed : turn.passages()) {
            AuthorsCode.Literal literal = printed.passage().literal();
            if (groundwork.descriptionProperties.contains(literal.property()) && literal.object() != after.player()) {
                shown.computeIfAbsent(
                                new Description(literal.object(), literal.property()), unused -> new ArrayList<>())
                        .add(printed.passage());
            }
        }
        List<Suspect> suspects = new ArrayList<>();
        shown.forEach((description, passages) -> {
            long key = passages.stream()
                    .mapToLong(passage -> Keys.of(passage.number(), after.room()))
                    .sum();
            if (isFirst.test(key)) {
                check(tester, after, description, passages).ifPresent(suspects::add);
            }
        });
        return suspects;
    }

    private Optional<Suspect> check(
            Tester tester, Standing after, Description description, List<Passages.Passage> passages) {
        Map<String, AuthorsCode.Literal> unknown =
                tester.read(after.state(), view -> unknownTo(view, after, description, passages));
        unknown.keySet().removeIf(noun -> isUnderstood(tester, after, noun));
        if (unknown.isEmpty()) {
            return Optional.empty();
        }
        List<String> nouns = List.copyOf(unknown.keySet());
        Groundwork.Known owner = groundwork.about(description.object());
        String title = owner.source() != null
                ? owner.title()
                : tester.read(after.state(), view -> view.game().name(description.object()));
        AuthorsCode.Literal first = unknown.values().iterator().next();
        return Optional.of(new Suspect(
                Finding.Kind.UNKNOWN_NOUN,
                "The parser does not know "
                        + Wording.series(nouns.stream().map(Wording::quoted).toList(), "or")
                        + ", from the description of " + title + ".",
                groundwork.sourceLines.lineWith(nouns.get(0), first),
                owner.source() != null
                        ? groundwork.sourceLines.fingerprint(owner.source()) + " " + description.property()
                        : title + " " + description.property(),
                nouns.stream().map(noun -> examine.fill(slot -> noun)).toList(),
                List.of()));
    }

    /**
     * Empty if what is described is not at hand, as when the player has been moved on since. A thing's description, unlike a
     * room's, may well speak of things that are elsewhere.
     */
    private Map<String, AuthorsCode.Literal> unknownTo(
            Tester.View view, Standing after, Description description, List<Passages.Passage> passages) {
        Map<String, AuthorsCode.Literal> unknown = new LinkedHashMap<>();
        List<Long> scope = view.world().scope();
        if (Stream.concat(scope.stream(), Stream.of(after.room()))
                .noneMatch(thing -> view.game().isKind(thing, description.object()))) {
            return unknown;
        }
        Set<String> nouns = scope.stream()
                .flatMap(thing -> view.repertoire().vocabularyOf(thing).nouns().stream())
                .collect(Collectors.toSet());
        for (Passages.Passage passage : passages) {
            for (EnglishNouns.Phrase phrase : EnglishNouns.in(passage.literal().text())) {
                if (!roomWords.contains(phrase.noun())
                        && (groundwork.rooms.contains(description.object())
                                || !groundwork.nouns.contains(phrase.noun()))
                        && phrase.others().stream().noneMatch(nouns::contains)
                        && !view.repertoire().knows(phrase.noun(), scope)) {
                    unknown.putIfAbsent(phrase.noun(), passage.literal());
                }
            }
        }
        return unknown;
    }

    /** A game may answer for a word in ways of its own, so the last word is the parser's. */
    private boolean isUnderstood(Tester tester, Standing at, String noun) {
        Turn turn = tester.play(
                at.state(), new Route.Step(List.of(examine.fill(slot -> noun)), null, at.room()), Tester.BRIEF);
        Standing after = turn.after();
        if (after == null) {
            return true;
        }
        Function<Tester.View, Optional<Integer>> turns =
                view -> Optional.ofNullable(view.repertoire().turnCount());
        return !tester.read(at.state(), turns).equals(tester.read(after.state(), turns));
    }
}
