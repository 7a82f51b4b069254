package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.moment.Moment;

/** A noun phrase of the command: what it matched, and how the parser chose among those. */
final class Noun extends Note {
    private static final int MOST_UNFOLDED = 8;

    /** An object in scope that the words matched. */
    static final class Candidate {
        final long thing;
        final String name;

        @Nullable
        SourceLocation source;

        @Nullable
        Moment moment;

        /** Such as {@code rank 80, from greenApple.verifyDobjEat}. Empty if the parser did not rank it. */
        String rank = "";

        /** 0 for the best. Candidates that the ranks could not tell apart have the same. */
        int standing = Integer.MAX_VALUE;

        boolean isChosen;

        Candidate(long thing, String name, @Nullable SourceLocation source) {
            this.thing = thing;
            this.name = name;
            this.source = source;
        }

        /** Its line then leads to the code that gave the rank, if any did. */
        void rank(String description, @Nullable Place giver, String message) {
            rank = description + (giver == null ? "" : ", from " + giver.title()) + saying(message);
            if (giver != null) {
                source = giver.source();
                moment = giver.moment();
            }
        }
    }

    /** Empty for a pronoun or "all". */
    final List<String> words;

    final long actor;
    final List<Candidate> candidates = new ArrayList<>();

    /** Why the words did not match each of the things that the author asked about. */
    final Map<Long, Mismatch> mismatches = new HashMap<>();

    /** Whether the parser had asked which was meant, and was told. */
    boolean isSettledByAnswer;

    Noun(String phrase, List<String> words, long actor, Place place) {
        super(quoted(phrase), Tone.PLAIN, place);
        this.words = words;
        this.actor = actor;
    }

    @Nullable
    Candidate candidate(long thing) {
        return candidates.stream()
                .filter(candidate -> candidate.thing == thing)
                .findFirst()
                .orElse(null);
    }

    private List<Candidate> chosen() {
        return candidates.stream().filter(candidate -> candidate.isChosen).toList();
    }

    private static String namesOf(List<Candidate> some) {
        return some.size() > 2
                ? some.size() + " objects"
                : some.stream().map(candidate -> candidate.name).collect(Collectors.joining(" and "));
    }

    /** What became of a candidate, as a sentence. */
    TurnLine lineOf(Candidate candidate) {
        List<Candidate> better = candidates.stream()
                .filter(other -> other.standing < candidate.standing && (other.isChosen || chosen().isEmpty()))
                .toList();
        String fate;
        if (candidate.isChosen) {
            fate = "was chosen";
        } else if (candidate.rank.isEmpty() && !(better.isEmpty() && chosen().isEmpty())) {
            fate = "was ruled out before the ranking, by filterResolveList or the rest of the phrase";
        } else if (better.isEmpty() && isSettledByAnswer) {
            fate = "was ruled out by the player's answer";
        } else if (better.isEmpty()) {
            fate = chosen().isEmpty() ? "matched" : "ranked no worse, but the parser took " + namesOf(chosen());
        } else {
            fate = "was outranked by " + namesOf(better);
        }
        return new TurnLine(
                candidate.name + " " + fate + (candidate.rank.isEmpty() ? "" : ": " + candidate.rank),
                Tone.PLAIN,
                candidate.source,
                Objects.requireNonNullElse(candidate.moment, moment),
                List.of(),
                false);
    }

    @Override
    TurnLine line() {
        if (candidates.isEmpty()) {
            return new TurnLine(
                    text + " matched nothing in scope", Tone.PROBLEM, source, moment, linesOf(children), false);
        } else if (candidates.size() == 1) {
            Candidate only = candidates.get(0);
            return new TurnLine(text + " matched only " + only.name, tone, only.source, moment, List.of(), false);
        }
        List<Candidate> chosen = chosen();
        String choice = chosen.isEmpty()
                ? ""
                : chosen.size() == candidates.size()
                        ? ", and all were taken"
                        : (isSettledByAnswer ? ", and the player's answer chose " : ", and the parser chose ")
                                + namesOf(chosen);
        List<TurnLine> lines = candidates.stream()
                .sorted(Comparator.comparing((Candidate candidate) -> !candidate.isChosen)
                        .thenComparingInt(candidate -> candidate.standing))
                .map(this::lineOf)
                .toList();
        String summary = text + " matched " + candidates.size() + " objects in scope" + choice;
        return new TurnLine(summary, tone, source, moment, lines, lines.size() > MOST_UNFOLDED);
    }
}
