package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.PlayTester;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.fork.GameState;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.Phrasing;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;

/** Tries each action on one thing, always from the same prompt, and tells the author's replies from the library's. */
final class EveryAction {
    private final Groundwork groundwork;
    private final Tester tester;
    private final Standing at;
    private final Scope scope;
    private final Composer composer;

    EveryAction(Groundwork groundwork, Tester tester, GameState state) {
        this.groundwork = groundwork;
        this.tester = tester;
        at = tester.standingAt(state);
        scope = tester.read(state, Scope::new);
        composer = new Composer(groundwork, scope, new SplittableRandom(0));
    }

    static List<PlayTester.Subject> subjects(Tester.View view) {
        if (view.repertoire().promptOf(view.tools().vm().interpreter().stack().frames()) != Repertoire.Prompt.COMMAND) {
            throw new DebugException("The game is waiting for an answer, and not for a command.");
        }
        Game game = view.game();
        return new Scope(view)
                .all().stream()
                        .sorted(Comparator.comparing((Scope.Item item) -> !game.isAuthors(game.placeOf(item.thing())))
                                .thenComparing(item -> view.world().label(item.thing()), String.CASE_INSENSITIVE_ORDER))
                        .map(item -> {
                            String label = view.world().label(item.thing());
                            return new PlayTester.Subject(
                                    game.reference(item.thing()), label.isEmpty() ? item.phrase() : label);
                        })
                        .toList();
    }

    List<PlayTester.Reply> on(PlayTester.Subject subject) {
        Scope.Item item = tester.read(at.state(), view -> scope.all().stream()
                        .filter(candidate ->
                                view.game().reference(candidate.thing()).equals(subject.reference()))
                        .findFirst())
                .orElseThrow(
                        () -> new DebugException("The player cannot refer to " + subject.name() + " at this turn."));
        Map<Command, Turn> turns = new LinkedHashMap<>();
        for (Command command : commandsFor(item)) {
            turns.put(command, tester.play(at.state(), Route.Step.of(command, at.room()), Tester.PATIENT));
        }
        Set<Integer> background = background();
        return turns.entrySet().stream()
                .map(tried -> reply(tried.getKey(), tried.getValue(), background))
                .sorted(Comparator.comparing(
                                (PlayTester.Reply reply) -> reply.failure().isEmpty())
                        .thenComparing(reply -> reply.source() == null)
                        .thenComparing(PlayTester.Reply::action))
                .toList();
    }

    /** An action with two objects is tried both ways round with one other thing, and with all that the author has paired it with. */
    private Collection<Command> commandsFor(Scope.Item item) {
        Scope.Item other = Stream.concat(scope.carried().stream(), scope.all().stream())
                .filter(candidate ->
                        !candidate.equals(item) && candidate.thing() != at.player() && candidate.thing() != at.room())
                .min(Comparator.comparing(
                        candidate -> groundwork.about(candidate.thing()).isLibrarys()))
                .orElse(item);
        List<@Nullable Command> commands = new ArrayList<>();
        for (Verb verb : groundwork.verbs) {
            Phrasing phrasing = verb.phrasings().get(0);
            if (Composer.thingsIn(phrasing) > 0) {
                commands.add(composer.compose(verb, phrasing, item, other, null, null));
            }
            if (Composer.thingsIn(phrasing) > 1) {
                commands.add(composer.compose(verb, phrasing, other, item, null, null));
            }
        }
        scope.things().stream()
                .flatMap(thing -> groundwork.prospectsOf(thing).stream())
                .filter(prospect -> !prospect.isBroad())
                .forEachOrdered(prospect -> commands.addAll(composer.allFollowing(prospect)));
        Map<String, Command> distinct = new LinkedHashMap<>();
        commands.stream()
                .filter(Objects::nonNull)
                .filter(command -> command.names(item.thing()))
                .forEachOrdered(command -> distinct.putIfAbsent(command.text(), command));
        return distinct.values();
    }

    /** The passages that the turn would have whatever was done in it, such as a daemon's. */
    private Set<Integer> background() {
        return groundwork.verbsFor(Repertoire.Purpose.WAIT).stream()
                .map(wait -> new Route.Step(List.of(wait.phrasings().get(0).text()), null, at.room()))
                .flatMap(step -> tester.play(at.state(), step, Tester.PATIENT).passages().stream())
                .map(shown -> shown.passage().number())
                .collect(Collectors.toSet());
    }

    private PlayTester.Reply reply(Command command, Turn turn, Set<Integer> background) {
        Suspect failure = turn.failure();
        Optional<SourceLocation> text = Stream.concat(
                        turn.passages().stream()
                                .map(Passages.Shown::passage)
                                .filter(passage -> !background.contains(passage.number()))
                                .map(Passages.Passage::literal),
                        turn.reply().lines().flatMap(line -> Stream.ofNullable(groundwork.passages.briefOne(line))))
                .map(literal -> literal.lines().start())
                .findFirst();
        SourceLocation source =
                failure != null && groundwork.isAuthors(failure.source()) ? failure.source() : text.orElse(null);
        return new PlayTester.Reply(
                command.verb().name(),
                command.text(),
                turn.outcome() == Attempt.Outcome.CUT_OFF ? "" : Wording.oneLine(turn.reply()),
                source,
                failure == null ? "" : failure.message());
    }
}
