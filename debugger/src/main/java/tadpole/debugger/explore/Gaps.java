package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.Finding;
import tadpole.debugger.story.DebugOnlyLines;
import tadpole.debugger.story.Exit;
import tadpole.vm.runtime.value.Value;

/** What a finished search has not found: rooms, ways back, and the author's passages. */
final class Gaps {
    /** Where more objects than this have unprinted text, the search has not got far enough for each to mean much. */
    private static final int MOST_UNPRINTED = 5;

    /** A suspect, with a route that comes as near to it as the search did, and the test of a shorter one. */
    record Gap(Suspect suspect, Route route, Shortener.Proof proof) {}

    private final Groundwork groundwork;
    private final Roads roads;
    private final Knowledge knowledge;
    private final Set<Long> reached;

    Gaps(Groundwork groundwork, Roads roads, Knowledge knowledge) {
        this.groundwork = groundwork;
        this.roads = roads;
        this.knowledge = knowledge;
        reached = new HashSet<>(knowledge.arrivals().keySet());
        // A room that the player is taken through within one turn is seen all the same.
        groundwork.passages.all().stream()
                .filter(passage -> knowledge.passages.get(passage.number())
                        && groundwork.descriptionProperties.contains(
                                passage.literal().property())
                        && isUnique(passage))
                .forEach(passage -> reached.add(passage.literal().object()));
    }

    private boolean isUnique(Passages.Passage passage) {
        return groundwork.rooms.contains(passage.literal().object())
                && groundwork.passages.all().stream()
                                .filter(other -> other.run().contains(passage.run()))
                                .count()
                        == 1;
    }

    private Stream<Long> destinationsOf(Exit exit) {
        return Stream.concat(Stream.of(exit.destination()), exit.alternatives().stream())
                .filter(Value::isObject);
    }

    /** The rooms that can be got to from one, itself first, by exits and known moves into rooms that are {@code allowed}. */
    private List<Long> beyond(long start, LongPredicate allowed) {
        List<Long> rooms = new ArrayList<>(List.of(start));
        Set<Long> found = new HashSet<>(rooms);
        for (int next = 0; next < rooms.size(); next++) {
            neighboursOf(rooms.get(next))
                    .filter(room -> allowed.test(room) && found.add(room))
                    .forEachOrdered(rooms::add);
        }
        return rooms;
    }

    private Stream<Long> neighboursOf(long room) {
        return Stream.concat(
                roads.exitsOf(room).stream().flatMap(this::destinationsOf),
                knowledge.moves().keySet().stream()
                        .filter(move -> move.from() == room)
                        .map(Knowledge.Move::to));
    }

    /** One for each way into the rooms that were never reached, with the rooms that lie behind it. */
    List<Gap> unreachedRooms() {
        Set<Long> left = groundwork.rooms.stream()
                // One with no name only stands in for a place, as the far side of a door that never opens.
                .filter(room -> !groundwork.about(room).label().isEmpty()
                        || !groundwork.about(room).title().contains("#"))
                .filter(room ->
                        !reached.contains(room) && groundwork.about(room).source() != null)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Gap> gaps = new ArrayList<>();
        knowledge.arrivals().forEach((room, route) -> {
            for (Exit exit : roads.exitsOf(room)) {
                destinationsOf(exit)
                        .filter(left::contains)
                        .forEachOrdered(behind -> gaps.add(barred(room, route, exit, take(behind, left))));
            }
        });
        while (!left.isEmpty()) {
            // The room that leads to the most others stands for them.
            long first = Collections.max(left, Comparator.comparingInt(room -> beyond(room, left::contains)
                    .size()));
            List<Long> rooms = take(first, left);
            Suspect suspect =
                    unreached(rooms, "No exit leads there" + (rooms.size() > 1 ? " from the rest of the game." : "."));
            gaps.add(new Gap(suspect, Route.OPENING, (tester, before, step, turn) -> suspect));
        }
        return gaps;
    }

    private List<Long> take(long room, Set<Long> left) {
        List<Long> rooms = beyond(room, left::contains);
        rooms.forEach(left::remove);
        return rooms;
    }

    private Gap barred(long room, Route route, Exit exit, List<Long> rooms) {
        String way = exit.direction().isEmpty()
                ? "through " + groundwork.about(exit.via()).title()
                : exit.direction();
        Command command = roads.commandFor(exit.direction());
        Suspect suspect = unreached(
                rooms, "The way is " + way + " from " + groundwork.about(room).title() + ".");
        return arriving(room, route, suspect.followedBy(command));
    }

    private static Gap arriving(long room, Route route, Suspect suspect) {
        return new Gap(
                suspect,
                route,
                (tester, before, step, turn) ->
                        turn.after() != null && turn.after().room() == room ? suspect : null);
    }

    private Suspect unreached(List<Long> rooms, String reason) {
        Groundwork.Known room = groundwork.about(rooms.get(0));
        List<Groundwork.Known> others =
                rooms.stream().skip(1).map(groundwork::about).toList();
        String rest = others.isEmpty()
                ? ""
                : " Beyond it " + (others.size() == 1 ? "is " : "are ")
                        + Wording.series(
                                others.stream().map(Groundwork.Known::title).toList(), "and") + ".";
        return new Suspect(
                Finding.Kind.UNREACHED_ROOM,
                "The room " + room.title() + " was never reached. " + reason + rest,
                room.source(),
                room.title(),
                List.of(),
                others.stream()
                        .map(other -> new Finding.Detail(other.title(), Objects.requireNonNull(other.source())))
                        .toList());
    }

    /** The exits that the player has taken, to rooms from which nothing leads straight back. */
    List<Gap> oneWayExits() {
        List<Gap> gaps = new ArrayList<>();
        knowledge.moves().forEach((move, route) -> roads.exitsOf(move.from()).stream()
                .filter(exit ->
                        exit.destination() == move.to() && !exit.isAlias() && groundwork.isAuthors(exit.source()))
                .findFirst()
                .flatMap(exit -> oneWay(move, exit))
                .ifPresent(suspect -> gaps.add(new Gap(
                        suspect,
                        route,
                        (tester, before, step, turn) -> before != null
                                        && before.room() == move.from()
                                        && turn.after() != null
                                        && turn.after().room() == move.to()
                                ? suspect
                                : null))));
        return gaps;
    }

    /** An exit the other way that leads elsewhere, or only says why not, shows that the author has thought of it. */
    private Optional<Suspect> oneWay(Knowledge.Move move, Exit exit) {
        String opposite = Roads.oppositeOf(exit.direction());
        List<Exit> onward = roads.exitsOf(move.to());
        boolean hasWayRound = beyond(move.to(), room -> true).contains(move.from());
        boolean isThoughtOf = onward.stream()
                .anyMatch(
                        back -> back.direction().equals(opposite) && (hasWayRound || back.destination() == Value.NIL));
        boolean isUncertain = onward.stream().anyMatch(back -> back.destination() == Value.NIL && !back.isRefusal());
        if (neighboursOf(move.to()).anyMatch(room -> room == move.from())
                || isThoughtOf
                || isUncertain
                || (hasWayRound && opposite.isEmpty())) {
            return Optional.empty();
        }
        String from = groundwork.about(move.from()).title();
        String to = groundwork.about(move.to()).title();
        String way = exit.direction().isEmpty()
                ? "through " + groundwork.about(exit.via()).title()
                : exit.direction();
        return Optional.of(new Suspect(
                        Finding.Kind.NO_WAY_BACK,
                        "The way " + way + " from " + from + " leads to " + to
                                + (hasWayRound
                                        ? ", which has no exit straight back."
                                        : ", from which there is no way back."),
                        exit.source(),
                        from + " " + to)
                .followedBy(roads.commandFor(opposite)));
    }

    /** Without what is in the rooms that were never reached, and what only debugging or a command to the program shows. */
    List<Gap> unprintedText(Tester.View view) {
        DebugOnlyLines debugOnly = new DebugOnlyLines();
        Map<Object, List<Passages.Passage>> byOwner = new LinkedHashMap<>();
        groundwork.passages.all().stream()
                .filter(passage -> !knowledge.passages.get(passage.number()))
                .sorted(Comparator.comparing((Passages.Passage passage) ->
                                passage.literal().lines().file().recordedPath())
                        .thenComparingInt(passage -> passage.literal().lines().first()))
                .forEachOrdered(passage -> {
                    AuthorsCode.Literal literal = passage.literal();
                    long room = groundwork.about(literal.object()).room();
                    if ((room == Value.NIL || reached.contains(room))
                            && !debugOnly.contains(literal.lines().start())
                            && !view.repertoire().isOutsideStory(literal.object(), literal.property())) {
                        byOwner.computeIfAbsent(
                                        literal.object() == Value.NIL ? literal.lines() : literal.object(),
                                        unused -> new ArrayList<>())
                                .add(passage);
                    }
                });
        if (byOwner.size() > MOST_UNPRINTED) {
            List<Passages.Passage> all =
                    byOwner.values().stream().flatMap(List::stream).toList();
            Suspect suspect = unprinted(
                    all,
                    "Nothing printed " + all.size() + " of the "
                            + groundwork.passages.all().size()
                            + " passages of text. A test that goes further would give more turns to explore from.",
                    "");
            return List.of(new Gap(suspect, Route.OPENING, (tester, before, step, turn) -> suspect));
        }
        return byOwner.values().stream().map(this::unprintedOf).toList();
    }

    private Gap unprintedOf(List<Passages.Passage> passages) {
        Passages.Passage first = passages.get(0);
        int more = passages.size() - 1;
        String rest = more == 0
                ? ""
                : ", or " + more + (more == 1 ? " more passage" : " more passages") + " of the same object";
        Suspect suspect = unprinted(
                passages,
                "Nothing printed " + Wording.quoted(first.excerpt()) + rest + (more == 0 ? "" : "."),
                first.run());
        long room = groundwork.about(first.literal().object()).room();
        Route route = knowledge.arrivals().get(room);
        return route != null
                ? arriving(room, route, suspect)
                : new Gap(suspect, Route.OPENING, (tester, before, step, turn) -> suspect);
    }

    private static Suspect unprinted(List<Passages.Passage> passages, String message, String cause) {
        List<Finding.Detail> details = passages.stream()
                .map(passage -> new Finding.Detail(
                        Wording.quoted(passage.excerpt()),
                        passage.literal().lines().start()))
                .toList();
        return new Suspect(
                Finding.Kind.UNPRINTED_TEXT,
                message,
                details.get(0).source(),
                cause,
                List.of(),
                details.size() > 1 ? details : List.of());
    }
}
