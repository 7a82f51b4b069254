package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Lead;
import tadpole.debugger.story.Phrasing;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;
import tadpole.vm.runtime.value.Value;

/** Makes commands from the game's grammar and the things in one scope. */
final class Composer {
    /** For a slot that the author's code gives no hint for: an ordinary value, and those at the edges. */
    private static final List<String> NUMBERS = List.of("1", "2", "0", "10", "99999");

    private static final String NONSENSE = "xyzzy";

    private final Groundwork groundwork;
    private final Scope scope;
    private final RandomGenerator random;
    private final List<String> directions;

    Composer(Groundwork groundwork, Scope scope, RandomGenerator random) {
        this.groundwork = groundwork;
        this.scope = scope;
        this.random = random;
        directions = List.copyOf(groundwork.directions.values());
    }

    static int thingsIn(Phrasing phrasing) {
        return (int) phrasing.parts().stream()
                .filter(part -> part.kind() == Phrasing.Kind.THING)
                .count();
    }

    static boolean hasOnlyThings(Phrasing phrasing) {
        return thingsIn(phrasing) == phrasing.slots().size();
    }

    /** The briefest way to go in a direction. Null if the game has none. */
    static @Nullable Command travel(Groundwork groundwork, String direction) {
        for (Verb verb : groundwork.verbsFor(Repertoire.Purpose.TRAVEL)) {
            Optional<Phrasing> briefest = verb.phrasings().stream()
                    .filter(way -> way.slots().size() == 1 && way.slots().get(0).kind() == Phrasing.Kind.DIRECTION)
                    .min(Comparator.comparingInt(way -> way.parts().size()));
            if (briefest.isPresent()) {
                return new Command(verb, briefest.get().fill(slot -> direction), Value.NIL, Value.NIL, null);
            }
        }
        return null;
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** With any things in scope. Null if it needs one, and there is none. */
    @Nullable
    Command atRandom(Verb verb, Phrasing phrasing) {
        return compose(verb, phrasing, null, null, null, null);
    }

    /**
     * Fills the slots that are not given at random. A sole slot for a thing takes whichever is given. Null if a thing is needed,
     * and there is none.
     */
    @Nullable
    Command compose(
            Verb verb,
            Phrasing phrasing,
            Scope.@Nullable Item direct,
            Scope.@Nullable Item indirect,
            @Nullable String text,
            @Nullable Lead lead) {
        int things = thingsIn(phrasing);
        if (things > 0 && scope.all().isEmpty()) {
            return null;
        }
        Scope.Item given = direct != null || things > 1 ? direct : indirect;
        Scope.Item first = things == 0 ? null : given != null ? given : anyItem(things > 1);
        Scope.Item second = things < 2 ? null : indirect != null ? indirect : anyItem(direct != null);
        String typed = phrasing.fill(slot -> switch (slot.kind()) {
            case THING ->
                Objects.requireNonNull(slot.isIndirect() && second != null ? second : first)
                        .phrase();
            case DIRECTION -> directions.isEmpty() ? NONSENSE : anyOf(directions);
            default -> text != null ? text : anyText(slot.kind(), first);
        });
        return new Command(
                verb,
                typed,
                first == null ? Value.NIL : first.thing(),
                second == null ? Value.NIL : second.thing(),
                lead);
    }

    /** One of the two things in a command is most often in hand. */
    private Scope.Item anyItem(boolean leansToCarried) {
        return anyOf(
                leansToCarried && !scope.carried().isEmpty() && random.nextInt(3) > 0 ? scope.carried() : scope.all());
    }

    private String anyText(Phrasing.Kind kind, Scope.@Nullable Item thing) {
        List<String> hints =
                thing == null ? List.of() : groundwork.about(thing.thing()).words();
        if (kind == Phrasing.Kind.TOPIC && !scope.all().isEmpty() && random.nextInt(4) > 0) {
            return anyOf(scope.all()).phrase();
        } else if (kind == Phrasing.Kind.TEXT && !hints.isEmpty() && random.nextBoolean()) {
            return anyOf(hints);
        }
        return kind == Phrasing.Kind.NUMBER || (kind == Phrasing.Kind.TEXT && random.nextBoolean())
                ? anyOf(NUMBERS)
                : NONSENSE;
    }

    /** One of the commands that a lead stands for, with the things and words that its code names more often than others. */
    @Nullable
    Command following(Groundwork.Prospect prospect) {
        Lead lead = prospect.lead();
        List<Scope.Item> direct = inScope(lead.direct());
        List<Scope.Item> indirect = inScope(lead.indirect());
        if ((lead.company() != Value.NIL && !scope.things().contains(lead.company()))
                || direct.isEmpty() != lead.direct().isEmpty()
                || indirect.isEmpty() != lead.indirect().isEmpty()) {
            return null;
        }
        List<Scope.Item> named =
                random.nextBoolean() ? inScope(prospect.contents().objects()) : List.of();
        boolean hasTwo = thingsIn(lead.phrasing()) > 1;
        List<String> texts = !lead.texts().isEmpty() || random.nextInt(3) == 0
                ? lead.texts()
                : prospect.contents().words();
        return compose(
                lead.verb(),
                lead.phrasing(),
                anyOrNone(direct.isEmpty() && (hasTwo || indirect.isEmpty()) ? named : direct),
                anyOrNone(indirect.isEmpty() && !direct.isEmpty() ? named : indirect),
                anyOrNone(texts),
                lead);
    }

    /** The commands of a lead, with only those things that it is for or that its code names. */
    List<Command> allFollowing(Groundwork.Prospect prospect) {
        Lead lead = prospect.lead();
        List<Long> named = prospect.contents().objects();
        List<Command> commands = new ArrayList<>();
        for (Scope.Item direct : inScope(lead.direct().isEmpty() ? named : lead.direct())) {
            List<Scope.Item> others = thingsIn(lead.phrasing()) < 2
                    ? List.of(direct)
                    : inScope(lead.indirect().isEmpty() ? named : lead.indirect());
            for (Scope.Item indirect : others) {
                String text = lead.texts().isEmpty() ? null : lead.texts().get(0);
                Optional.ofNullable(compose(lead.verb(), lead.phrasing(), direct, indirect, text, lead))
                        .ifPresent(commands::add);
            }
        }
        return commands;
    }

    private <T> @Nullable T anyOrNone(List<T> choices) {
        return choices.isEmpty() ? null : anyOf(choices);
    }

    private List<Scope.Item> inScope(List<Long> things) {
        List<Scope.Item> items = new ArrayList<>();
        for (long thing : things) {
            Scope.Item item = scope.itemOf(thing);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }
}
