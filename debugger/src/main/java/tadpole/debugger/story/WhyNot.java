package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.TurnLine;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.inspect.InspectionTools;

/** An account of a turn that asks, at each noun phrase, why it did not mean the things that the author has named. */
final class WhyNot extends Account {
    private static final int MOST_SUSPECTS = 8;

    private final String name;
    private final List<TurnLine> answer = new ArrayList<>();
    private @Nullable List<Long> suspects;

    WhyNot(InspectionTools tools, Game game, Story story, String name) {
        super(tools, game, story);
        this.name = name.strip();
        if (this.name.isEmpty()) {
            throw new DebugException("Give the symbol or the name of a thing.");
        }
    }

    /** By symbol, or else by what the player calls them. Not before they are needed, since start-up may give the names. */
    private List<Long> suspects() {
        if (suspects == null) {
            List<Long> things = story.things();
            List<String> words = wordsOf(name);
            List<Predicate<Long>> tests = List.of(
                    thing -> thing == game.symbol(name),
                    thing -> game.name(thing).equalsIgnoreCase(name)
                            || wordsOf(story.label(thing)).equals(words),
                    thing -> wordsOf(story.label(thing)).containsAll(words));
            suspects = tests.stream()
                    .map(test -> things.stream().filter(test).toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseGet(() -> story.thingsCalled(words));
        }
        return suspects.subList(0, Math.min(suspects.size(), MOST_SUSPECTS));
    }

    private static List<String> wordsOf(String text) {
        return Arrays.asList(text.toLowerCase(Locale.ROOT).split("\\s+", -1));
    }

    @Override
    void addNoun(Noun noun, LongPredicate isInScope) {
        super.addNoun(noun, isInScope);
        for (long thing : suspects()) {
            if (noun.candidate(thing) == null) {
                noun.mismatches.put(
                        thing,
                        new Mismatch(story.wordsMissingFrom(thing, noun.words), absenceOf(thing, noun, isInScope)));
            }
        }
    }

    @Override
    public void ended() {
        super.ended();
        looking(() -> suspects().forEach(this::answerFor));
    }

    private void answerFor(long thing) {
        List<TurnLine> reasons = new ArrayList<>(asCandidate(thing));
        boolean wasAbsent = false;
        if (reasons.isEmpty()) {
            reasons.addAll(asMismatch(thing));
            wasAbsent = nouns.stream()
                    .map(noun -> noun.mismatches.get(thing))
                    .anyMatch(mismatch -> mismatch != null && mismatch.absence() != null);
        }
        List<Long> scope = story.scopeOf(story.player());
        boolean isPresent = scope != null && scope.contains(thing) && !story.isHidden(thing);
        if (reasons.isEmpty() && scope == null) {
            reasons.add(TurnLine.of("Could not tell whether " + game.name(thing) + " is in scope"));
        } else if (reasons.isEmpty() && !isPresent) {
            reasons.add(Reasons.outOfScope(game, thing, "after this turn", story.absenceOf(thing, story.player())));
        } else if (reasons.isEmpty() || (wasAbsent && isPresent)) {
            String unnamed = nouns.isEmpty() ? ", but the command named no object" : "";
            reasons.add(TurnLine.of(game.name(thing) + " was in scope after this turn" + unnamed)
                    .withSource(game.placeOf(thing)));
        }
        reasons.set(0, reasons.get(0).withTone(Tone.STRONG));
        answer.addAll(reasons);
    }

    private List<TurnLine> asCandidate(long thing) {
        List<TurnLine> lines = new ArrayList<>();
        for (Noun noun : nouns) {
            Noun.Candidate candidate = noun.candidate(thing);
            if (candidate != null) {
                TurnLine fate = noun.lineOf(candidate);
                TurnLine phrase = noun.line();
                List<TurnLine> rivals = phrase.children().stream()
                        .filter(line -> !line.equals(fate))
                        .toList();
                lines.add(fate);
                if (!rivals.isEmpty()) {
                    lines.add(phrase.withChildren(rivals));
                }
            }
        }
        attempts.stream()
                .filter(attempt -> !lines.isEmpty() && attempt.isRefused() && attempt.objects.contains(thing))
                .map(Attempt::line)
                .forEachOrdered(lines::add);
        return lines;
    }

    /** Where one phrase has the thing's words, that is the one which the author means. */
    private List<TurnLine> asMismatch(long thing) {
        List<TurnLine> lines = new ArrayList<>();
        TurnLine absent = null;
        for (Noun noun : nouns) {
            Mismatch mismatch = noun.mismatches.get(thing);
            if (mismatch == null) {
                continue;
            } else if (noun.words.isEmpty()) {
                lines.add(TurnLine.of(noun.text + " did not stand for " + game.name(thing))
                        .withMoment(noun.moment));
            } else if (mismatch.hasTheWords()) {
                return List.of(Reasons.despiteTheWords(game, thing, noun, mismatch.absence())
                        .withMoment(noun.moment));
            } else {
                lines.add(Reasons.lackingWords(game, thing, noun, mismatch.missingWords())
                        .withMoment(noun.moment));
            }
            if (absent == null && mismatch.absence() != null) {
                absent = Reasons.outOfScope(game, thing, "for this command", mismatch.absence())
                        .withMoment(noun.moment);
            }
        }
        if (absent != null) {
            lines.add(0, absent);
        }
        return lines;
    }

    @Override
    List<TurnLine> lines() {
        if (suspects == null || suspects.isEmpty()) {
            throw new DebugException("No thing in the game is called '" + name + "'. Give its symbol or its name.");
        }
        List<TurnLine> lines = new ArrayList<>(answer);
        if (suspects.size() > MOST_SUSPECTS) {
            lines.add(TurnLine.of((suspects.size() - MOST_SUSPECTS) + " more things have that name. Give a symbol.")
                    .withTone(Tone.MINOR));
        }
        lines.addAll(untold());
        return lines;
    }
}
