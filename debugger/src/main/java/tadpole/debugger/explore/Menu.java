package tadpole.debugger.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Lead;
import tadpole.debugger.story.Phrasing;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;
import tadpole.vm.runtime.value.Value;

/**
 * Chooses the commands to try from one state. First comes what has brought the story on elsewhere and has not yet been done on
 * this route. Then what has never been tried on these things as they now are, with the author's handlers early. Then the rest.
 */
final class Menu {
    /** So many commands are drawn for each that is tried, and the least tried wins. */
    private static final int DRAWS = 12;

    /**
     * A command to try.
     *
     * @param keys under which to count it
     * @param isJourney whether to go on from where it leads, even if nothing there is new
     */
    record Choice(Command command, List<Long> keys, boolean isJourney) {}

    private final Groundwork groundwork;
    private final Roads roads;
    private final Knowledge knowledge;
    private final Node node;
    private final Scope scope;
    private final Composer composer;
    private final RandomGenerator random;
    private final long room;

    /** Differs between states in which anything could go differently. */
    private final long situation;

    /** For each object, a sum of the facts about it: without where it is, and then of where it is and what it holds. */
    private final Map<Long, Long> conditions = new HashMap<>();

    private final Map<Long, Long> whereabouts = new HashMap<>();

    /** For each lead, a sum of the facts that its code may well depend on. */
    private final IdentityHashMap<Lead, Long> circumstances = new IdentityHashMap<>();

    private final List<Groundwork.Prospect> prospects;
    private final Deque<Knowledge.Advance> advances;
    private @Nullable Deque<Choice> firsts;

    Menu(Scout scout, Node node, RandomGenerator random) {
        groundwork = scout.groundwork;
        roads = scout.roads;
        knowledge = scout.knowledge;
        this.node = node;
        this.random = random;
        scope = scout.tester.read(node.standing().state(), Scope::new);
        composer = new Composer(groundwork, scope, random);
        room = node.standing().room();
        long all = room;
        for (WorldState.Fact fact : node.standing().world().facts()) {
            long key = knowledge.isRestless(fact.cell()) ? 0 : Keys.of(fact.cell(), fact.value());
            all += key;
            if (groundwork.gauge.isLocation(fact)) {
                whereabouts.merge(fact.object(), key, Long::sum);
                whereabouts.merge(fact.value(), key, Long::sum);
            } else {
                conditions.merge(fact.object(), key, Long::sum);
            }
        }
        situation = all;
        prospects = Stream.concat(scope.things().stream(), Stream.of(Value.NIL))
                .flatMap(thing -> groundwork.prospectsOf(thing).stream())
                .filter(Collections.newSetFromMap(new IdentityHashMap<Groundwork.Prospect, Boolean>())::add)
                .toList();
        prospects.forEach(prospect -> circumstances.put(prospect.lead(), circumstancesOf(prospect)));
        advances = shuffled(knowledge.advances().filter(this::isWanted).toList());
    }

    /** The things that its code names, its own object, and for a conversation the character and what has been revealed. */
    private long circumstancesOf(Groundwork.Prospect prospect) {
        Lead lead = prospect.lead();
        if (!isUnfinished(prospect)) {
            return 0;
        }
        long conversation = lead.company() == Value.NIL
                ? 0
                : conditions.getOrDefault(lead.company(), 0L) + conditions.getOrDefault(Value.NIL, 0L);
        return conversation
                + Stream.concat(prospect.contents().objects().stream(), Stream.of(lead.definer()))
                        .filter(object ->
                                object != Value.NIL && object != node.standing().player())
                        .distinct()
                        .mapToLong(object -> conditions.getOrDefault(object, 0L) + whereabouts.getOrDefault(object, 0L))
                        .sum();
    }

    private <T> Deque<T> shuffled(List<T> items) {
        List<T> order = new ArrayList<>(items);
        for (int index = order.size() - 1; index > 0; index--) {
            Collections.swap(order, index, random.nextInt(index + 1));
        }
        return new ArrayDeque<>(order);
    }

    private boolean isWanted(Knowledge.Advance advance) {
        Command command = advance.command();
        return (command.direct() == Value.NIL
                        ? advance.room() == room
                        : scope.has(command.direct()) && scope.has(command.indirect()))
                && groundwork.purposeOf(command.verb()) != Repertoire.Purpose.TRAVEL
                && advance.gains().stream()
                        .anyMatch(gain -> !node.achieved().contains(gain)
                                && !knowledge.isRestless(gain.cell())
                                && gain.object() != node.standing().player());
    }

    /** The key under which a command is counted each time that it was hoped to bring the story on, and did not. */
    static long letdowns(Command command) {
        return Keys.of(command.key(), -1);
    }

    Choice next() {
        Choice choice = advance();
        if (choice == null && random.nextInt(8) > 0) {
            choice = first();
        }
        while (choice == null) {
            int draw = random.nextInt(100);
            choice = draw < 25 ? journey(draw < 4) : draw < 60 ? authored() : any();
        }
        return choice;
    }

    private @Nullable Choice advance() {
        for (Knowledge.Advance advance = advances.poll(); advance != null; advance = advances.poll()) {
            Command command = advance.command();
            if (knowledge.countOf(here(command)) < 3 && random.nextInt(4 + knowledge.countOf(letdowns(command))) < 4) {
                return new Choice(command, List.of(here(command), letdowns(command)), false);
            }
        }
        return null;
    }

    private long here(Command command) {
        return Keys.of(command.key(), situation);
    }

    /** A command on things in the condition that they are now in. */
    private long asItIs(Command command) {
        long key = Keys.of(
                command.key(),
                conditionOf(command.direct())
                        + 31 * conditionOf(command.indirect())
                        + 961 * circumstances.getOrDefault(command.lead(), 0L));
        boolean dependsOnPlace = command.direct() == Value.NIL
                || command.lead() != null
                || groundwork.purposeOf(command.verb()) == Repertoire.Purpose.TAKE;
        return dependsOnPlace
                ? Keys.of(key, scope.perch() == room && command.direct() != Value.NIL ? 0 : scope.perch())
                : key;
    }

    private long conditionOf(long thing) {
        Scope.Item item = scope.itemOf(thing);
        return item == null
                ? 0
                : conditions.getOrDefault(thing, 0L)
                        + (item.location() == node.standing().player()
                                ? 0
                                : conditions.getOrDefault(item.location(), 0L));
    }

    private Choice choiceOf(Command command, boolean isJourney) {
        return new Choice(
                command,
                List.of(asItIs(command), here(command), ofItsKind(command, false), ofItsKind(command, true)),
                isJourney);
    }

    /** An action runs the same code of the library's for things of the same classes, in the same role. */
    private long ofItsKind(Command command, boolean isIndirect) {
        return Keys.of(command.verb().action(), isIndirect ? ~kindOf(command.indirect()) : kindOf(command.direct()));
    }

    private long kindOf(long thing) {
        Scope.Item item = scope.itemOf(thing);
        return item == null ? 0 : item.kind();
    }

    private @Nullable Choice first() {
        if (firsts == null) {
            firsts = listFirsts();
        }
        Choice choice = firsts.poll();
        while (choice != null && knowledge.countOf(choice.keys().get(0)) > 0) {
            choice = firsts.poll();
        }
        return choice;
    }

    /** Each group is shuffled, so that the episodes of a round that start in one room share out its work. */
    private Deque<Choice> listFirsts() {
        List<Scope.Item> own = scope.all().stream()
                .filter(item -> !groundwork.about(item.thing()).isLibrarys())
                .toList();
        Stream<List<Command>> groups = Stream.of(
                Stream.of(
                                roads.exitCommands(room),
                                onEach(Repertoire.Purpose.TAKE, own),
                                onEach(Repertoire.Purpose.EXAMINE, own))
                        .flatMap(List::stream)
                        .toList(),
                prospects.stream()
                        .filter(prospect -> !prospect.isBroad() && isSingle(prospect.lead()))
                        .flatMap(prospect -> Stream.ofNullable(composer.following(prospect)))
                        .toList(),
                joinings(),
                onEach(Repertoire.Purpose.DISCOVER, own),
                roads.allDirections());
        return groups.flatMap(group -> shuffled(group).stream())
                .map(command -> choiceOf(command, false))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Each thing in hand, put with each thing that it is linked to. */
    private List<Command> joinings() {
        List<Command> commands = new ArrayList<>();
        for (Scope.Item held : scope.carried()) {
            for (Scope.Item other : scope.all()) {
                for (Verb verb : groundwork.areLinked(held.thing(), other.thing())
                        ? groundwork.verbsFor(Repertoire.Purpose.JOIN)
                        : List.<Verb>of()) {
                    Optional.ofNullable(composer.compose(verb, verb.phrasings().get(0), held, other, null, null))
                            .ifPresent(commands::add);
                }
            }
        }
        return commands;
    }

    /** Whether a lead stands for one command or a few, and not for one with each thing in scope. */
    private static boolean isSingle(Lead lead) {
        int open = Composer.thingsIn(lead.phrasing())
                - (lead.direct().isEmpty() ? 0 : 1)
                - (lead.indirect().isEmpty() ? 0 : 1);
        return open <= 0
                && (Composer.hasOnlyThings(lead.phrasing()) || !lead.texts().isEmpty());
    }

    private List<Command> onEach(Repertoire.Purpose purpose, List<Scope.Item> items) {
        List<Command> commands = new ArrayList<>();
        for (Verb verb : groundwork.verbsFor(purpose)) {
            Phrasing phrasing = verb.phrasings().get(0);
            int things = Composer.thingsIn(phrasing);
            if (things == 0) {
                Optional.ofNullable(composer.atRandom(verb, phrasing)).ifPresent(commands::add);
            } else if (things == 1) {
                items.forEach(item -> Optional.ofNullable(composer.compose(verb, phrasing, item, null, null, null))
                        .ifPresent(commands::add));
            }
        }
        return commands;
    }

    /** Carries this state to a room that has seen none so far along, or with {@code isAimless} to any. */
    private @Nullable Choice journey(boolean isAimless) {
        for (Roads.Way way : shuffled(roads.waysFrom(room))) {
            Command command = way.command();
            boolean isBehind = knowledge.bestProgressIn(way.destination()) < node.progress();
            if (scope.has(command.direct()) && (isAimless || (isBehind && knowledge.countOf(here(command)) == 0))) {
                return choiceOf(command, true);
            }
        }
        return null;
    }

    /** What the author wrote and nothing has yet run or printed is tried anew in every state. */
    private @Nullable Choice authored() {
        if (prospects.isEmpty()) {
            return null;
        }
        return leastTried(() -> {
            Groundwork.Prospect prospect = composer.anyOf(prospects);
            return isUnfinished(prospect) || random.nextInt(8) == 0 ? composer.following(prospect) : null;
        });
    }

    private boolean isUnfinished(Groundwork.Prospect prospect) {
        return prospect.lead().source().isEmpty()
                || !prospect.contents().lines().stream().allMatch(knowledge.lines::get)
                || !prospect.passages().stream().allMatch(knowledge.passages::get);
    }

    /** Never null, so that there is always something to try. */
    private Choice any() {
        int draw = random.nextInt(10);
        Choice choice = leastTried(() -> {
            Verb verb = composer.anyOf(groundwork.verbs);
            Phrasing phrasing = draw == 0
                    ? composer.anyOf(verb.phrasings())
                    : verb.phrasings().get(0);
            // There are so many more commands with two things, or with a text, that they would always be the least
            // tried.
            boolean isSimple = phrasing.slots().size() < 2 && Composer.hasOnlyThings(phrasing);
            return draw == 0 || isSimple == draw < 6 ? composer.atRandom(verb, phrasing) : null;
        });
        return choice != null ? choice : choiceOf(lastResort(), false);
    }

    /** With nothing in scope and no verb that does without, a verb is typed bare. */
    private Command lastResort() {
        Verb any = composer.anyOf(groundwork.verbs);
        return shuffled(groundwork.verbs).stream()
                .flatMap(verb -> Stream.ofNullable(
                        composer.atRandom(verb, verb.phrasings().get(0))))
                .findFirst()
                .orElse(new Command(any, any.phrasings().get(0).fill(slot -> "").strip(), Value.NIL, Value.NIL, null));
    }

    private @Nullable Choice leastTried(Supplier<@Nullable Command> source) {
        Command best = null;
        int least = Integer.MAX_VALUE;
        for (int draw = 0; draw < DRAWS && least > 0; draw++) {
            Command command = source.get();
            if (command != null) {
                int tried = 64 * knowledge.countOf(here(command))
                        + 4 * knowledge.countOf(asItIs(command))
                        + Math.min(2, knowledge.countOf(ofItsKind(command, false)))
                        + (command.indirect() == Value.NIL
                                ? 0
                                : Math.min(2, knowledge.countOf(ofItsKind(command, true))));
                if (tried < least) {
                    best = command;
                    least = tried;
                }
            }
        }
        return best == null ? null : choiceOf(best, false);
    }
}
