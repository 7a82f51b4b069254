package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Value;

/** The adapter for adv3Lite. */
final class Adv3LiteStory extends CommonStory {
    Adv3LiteStory(Game game) {
        super(game);
    }

    private long query(String question, long... arguments) {
        return game.ask(game.symbol("Q"), question, arguments);
    }

    @Override
    public @Nullable List<Long> scopeOf(long actor) {
        long scope = game.ask(query("scopeList", actor), "vec_");
        return scope == Value.EMPTY ? null : game.elements(scope);
    }

    @Override
    protected long obstacle(long actor, long thing) {
        return game.elements(query("sightBlocker", actor, thing)).stream()
                .filter(blocker -> blocker != actor && blocker != thing)
                .findFirst()
                .orElse(Value.NIL);
    }

    @Override
    protected boolean isDark(long actor, long thing) {
        return query("inLight", actor) == Value.NIL;
    }

    @Override
    public boolean isHidden(long thing) {
        return Game.holds(game.ask(thing, "isHidden"));
    }

    @Override
    public List<Long> thingsCalled(List<String> words) {
        long tokens = game.newList(words);
        return things().stream()
                .filter(thing -> Game.holds(matchOf(thing, tokens)))
                .toList();
    }

    /** Unlike {@code matchName}, this also answers for a hidden thing. Early versions have only that. */
    private long matchOf(long thing, long tokens) {
        long match = game.ask(thing, "simpleMatchName", tokens);
        return match != Value.EMPTY ? match : game.ask(thing, "matchName", tokens);
    }

    @Override
    public @Nullable List<String> wordsMissingFrom(long thing, List<String> words) {
        long match = matchOf(thing, game.newList(words));
        if (match == Value.EMPTY) {
            return null;
        }
        return Game.holds(match)
                ? List.of()
                : words.stream().filter(word -> !hasWord(thing, word)).toList();
    }

    /** A preposition is in a vocabulary, but is no match by itself. */
    private boolean hasWord(long thing, String word) {
        long comparator = game.ask(game.symbol("Mentionable"), "dictComp");
        return Game.holds(matchOf(thing, game.newList(List.of(word))))
                || Game.holds(
                        game.ask(thing, "matchToken", game.newString(word), game.ask(thing, "vocabWords"), comparator));
    }

    @Override
    public void follow(Account account) {
        new Adv3LiteParsing(game, account).watch();
        new Adv3LiteActions(game, account).watch();
    }
}
