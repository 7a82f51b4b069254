package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.Lead;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;
import tadpole.debugger.story.WorldReader;
import tadpole.vm.runtime.value.Value;

/** All that is learnt of a game before the search begins. It never changes, so any thread may use it. */
final class Groundwork {
    /**
     * A lead, with what its lines hold.
     *
     * @param passages the numbers of those that are on its lines
     * @param isBroad whether it is for so many things that it says little about any of them
     */
    record Prospect(Lead lead, AuthorsCode.Contents contents, List<Integer> passages, boolean isBroad) {}

    /**
     * A room or a thing, as it was at the start.
     *
     * @param title what a finding calls it
     * @param source null unless it is the author's
     * @param words the numbers and short strings in its definition
     * @param mentions the objects that its definition names
     */
    record Known(
            String title,
            String label,
            @Nullable SourceLocation source,
            boolean isLibrarys,
            long room,
            List<String> words,
            Set<Long> mentions) {}

    private static final int MOST_THINGS_OF_A_LEAD = 8;

    final AuthorsCode code;
    final Passages passages;
    final WorldGauge gauge;
    final SourceLines sourceLines = new SourceLines();
    final SourceMap sources;
    final List<Verb> verbs;
    final List<Long> rooms;
    final Set<Long> characters;
    final Set<String> nouns;
    final Map<String, String> directions;
    final Set<String> descriptionProperties;
    final String replyToSilence;
    final List<String> notes = new ArrayList<>();

    private final Map<Long, Repertoire.Purpose> purposes = new HashMap<>();
    private final Map<Long, Known> known = new HashMap<>();

    /** By a thing that must be in scope for them, or else under nil. */
    private final Map<Long, List<Prospect>> prospects = new HashMap<>();

    Groundwork(Tester.View view) {
        Repertoire repertoire = view.repertoire();
        WorldReader world = view.world();
        sources = view.tools().sources();
        code = new AuthorsCode(view.tools());
        passages = new Passages(code.literals());
        verbs = repertoire.verbs();
        if (verbs.isEmpty()) {
            throw new DebugException(
                    view.game().library() == null
                            ? "The game lists no commands to try. Its tadpoleWorld object needs a getCommands method."
                            : "Tadpole cannot read this game's grammar, so it has no commands to try.");
        }
        verbs.forEach(verb -> purposes.put(verb.action(), repertoire.purposeOf(verb)));
        directions = repertoire.directions();
        descriptionProperties = Set.copyOf(repertoire.descriptionProperties());
        replyToSilence = repertoire.replyToSilence();
        rooms = world.rooms();
        characters = Set.copyOf(world.characters());
        List<Long> things = Stream.concat(world.things().stream(), rooms.stream())
                .distinct()
                .toList();
        things.forEach(thing -> known.put(thing, describe(view, thing)));
        nouns = things.stream()
                .flatMap(thing -> repertoire.vocabularyOf(thing).nouns().stream())
                .collect(Collectors.toSet());
        gauge = new WorldGauge(view, code, things);
        repertoire.leads(verbs, things).forEach(this::addProspect);
        notes.addAll(world.gaps());
    }

    private Known describe(Tester.View view, long thing) {
        Game game = view.game();
        SourceSpan lines = sources.places().ofObject(Value.payload(thing));
        boolean isAuthors = lines != null && game.isAuthors(lines.start());
        String label = view.world().label(thing);
        String title = label.isEmpty()
                ? game.name(thing)
                : Wording.quoted(label)
                        + (game.hasSymbol(thing) && !game.name(thing).equalsIgnoreCase(label)
                                ? " (" + game.name(thing) + ")"
                                : "");
        AuthorsCode.Contents contents = code.within(lines != null && isAuthors ? List.of(lines) : List.of());
        return new Known(
                title,
                label,
                lines != null && isAuthors ? lines.start() : null,
                lines != null && !isAuthors,
                view.world().roomOf(thing),
                contents.words(),
                Set.copyOf(contents.objects()));
    }

    private void addProspect(Lead lead) {
        List<Long> anchors = Stream.of(lead.direct(), lead.indirect())
                .filter(things -> !things.isEmpty())
                .findFirst()
                .orElse(List.of(lead.company()));
        List<Integer> within = passages.all().stream()
                .filter(passage -> lead.source().stream()
                        .anyMatch(
                                span -> span.contains(passage.literal().lines().start())))
                .map(Passages.Passage::number)
                .toList();
        Prospect prospect =
                new Prospect(lead, code.within(lead.source()), within, anchors.size() > MOST_THINGS_OF_A_LEAD);
        anchors.forEach(anchor ->
                prospects.computeIfAbsent(anchor, unused -> new ArrayList<>()).add(prospect));
    }

    /** With nil, those that need no thing in particular. */
    List<Prospect> prospectsOf(long thing) {
        return prospects.getOrDefault(thing, List.of());
    }

    Repertoire.Purpose purposeOf(Verb verb) {
        return purposes.getOrDefault(verb.action(), Repertoire.Purpose.OTHER);
    }

    List<Verb> verbsFor(Repertoire.Purpose purpose) {
        return verbs.stream().filter(verb -> purposeOf(verb) == purpose).toList();
    }

    /** A thing that the game has made since is unknown. */
    Known about(long thing) {
        return known.getOrDefault(thing, new Known("a thing", "", null, false, Value.NIL, List.of(), Set.of()));
    }

    /** Whether the author's code for either of two things names the other, so that they are likely to be used together. */
    boolean areLinked(long one, long other) {
        return one != other
                && (about(one).mentions().contains(other)
                        || about(other).mentions().contains(one));
    }

    boolean isAuthors(@Nullable SourceLocation line) {
        return line != null && !sources.isLibrary(line.file());
    }

    /** The line of what the author wrote for a command, or else of a thing that it names. */
    @Nullable
    SourceLocation sourceOf(@Nullable Command command) {
        if (command == null) {
            return null;
        }
        SourceLocation handler = handlerOf(command);
        return handler != null
                ? handler
                : Stream.of(command.direct(), command.indirect())
                        .map(thing -> about(thing).source())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** The line of the author's handler or verb for a command, however the command was arrived at. The narrowest wins. */
    @Nullable
    SourceLocation handlerOf(Command command) {
        if (purposeOf(command.verb()) == Repertoire.Purpose.TRAVEL) {
            // What the author wrote for going one way says nothing of another.
            return null;
        }
        return Stream.concat(
                        Stream.ofNullable(command.lead()),
                        Stream.of(command.direct(), command.indirect(), Value.NIL)
                                .flatMap(thing -> prospectsOf(thing).stream())
                                .map(Prospect::lead)
                                .filter(lead ->
                                        lead.verb().action() == command.verb().action()
                                                && lead.texts().isEmpty()
                                                && (lead.direct().isEmpty()
                                                        || lead.direct().contains(command.direct()))
                                                && (lead.indirect().isEmpty()
                                                        || lead.indirect().contains(command.indirect()))))
                .filter(lead -> !lead.source().isEmpty())
                .min(Comparator.comparing(
                        lead -> lead.direct().isEmpty() && lead.indirect().isEmpty()))
                .map(lead -> lead.source().get(0).start())
                .orElse(null);
    }
}
