package tadpole.vm.language.complete;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Fragment;

/** Gathers what could be typed, keeps what matches the word so far, and ranks it. The first offer of a label stands. */
final class Offers {
    private static final int MOST = 200;

    /** How well a label matches, the best first. */
    private enum Match {
        START,
        START_IN_OTHER_CASE,
        INNER_WORD,
        ANYWHERE
    }

    /** A completion is made only if it is shown, since its comment has to be looked for. */
    private record Offer(String label, Match match, int group, Supplier<Completion> completion) {}

    private final String typed;
    private final Map<String, Offer> offers = new HashMap<>();
    private int group;

    Offers(String typed) {
        this.typed = typed;
    }

    /** What is offered from now on comes after what has been, if it matches no better. */
    Offers next() {
        group++;
        return this;
    }

    boolean wants(String label) {
        return match(label) != null && !offers.containsKey(label);
    }

    void add(String label, Supplier<Completion> completion) {
        Match match = match(label);
        if (match != null && !label.contains(Fragment.PROBE)) {
            offers.putIfAbsent(label, new Offer(label, match, group, completion));
        }
    }

    void add(String label, Completion.Kind kind, String detail) {
        add(label, () -> new Completion(label, kind, detail, "", Snippet.plain(label)));
    }

    void add(Entity entity) {
        if (entity.isNamed() && !entity.isSentinel()) {
            add(
                    entity.name(),
                    () -> new Completion(
                            entity.name(),
                            kindOf(entity),
                            titleOf(entity),
                            entity.comment(),
                            Snippet.plain(entity.name())));
        }
    }

    static String titleOf(Entity entity) {
        Entity owner = entity.owner();
        return owner == null ? entity.signature() : owner.path() + "." + entity.signature();
    }

    static Completion.Kind kindOf(Entity entity) {
        return switch (entity.kind()) {
            case CLASS, GRAMMAR, MODIFICATION -> Completion.Kind.CLASS;
            case OBJECT, UNNAMED_OBJECT -> Completion.Kind.OBJECT;
            case FUNCTION -> Completion.Kind.FUNCTION;
            case MACRO -> Completion.Kind.MACRO;
            case ENUMERATOR -> Completion.Kind.ENUMERATOR;
            case METHOD -> Completion.Kind.METHOD;
            case PROPERTY -> Completion.Kind.PROPERTY;
            case LOCAL -> Completion.Kind.LOCAL;
        };
    }

    private @Nullable Match match(String label) {
        if (label.startsWith(typed)) {
            return Match.START;
        }
        Match best = null;
        for (int at = 0; at + typed.length() <= label.length(); at++) {
            if (label.regionMatches(true, at, typed, 0, typed.length())) {
                if (at == 0) {
                    return Match.START_IN_OTHER_CASE;
                } else if (Character.isUpperCase(label.charAt(at)) || !Character.isLetter(label.charAt(at - 1))) {
                    return Match.INNER_WORD;
                }
                best = Match.ANYWHERE;
            }
        }
        return best;
    }

    List<Completion> ranked() {
        return offers.values().stream()
                .sorted(Comparator.comparing((Offer offer) -> !offer.label().equals(typed))
                        .thenComparing(
                                offer -> offer.match() == Match.START_IN_OTHER_CASE ? Match.START : offer.match())
                        .thenComparingInt(Offer::group)
                        .thenComparing(Offer::match)
                        .thenComparing(offer -> offer.label().isEmpty()
                                || !Character.isLetter(offer.label().charAt(0)))
                        .thenComparing(Offer::label, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Offer::label))
                .limit(MOST)
                .map(offer -> offer.completion().get())
                .toList();
    }
}
