package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Value;

/** The adapter for adv3. */
final class Adv3Story extends CommonStory {
    Adv3Story(Game game) {
        super(game);
    }

    @Override
    public @Nullable List<Long> scopeOf(long actor) {
        long scope = game.ask(actor, "scopeList");
        return scope == Value.EMPTY ? null : game.elements(scope);
    }

    @Override
    protected long obstacle(long actor, long thing) {
        return game.ask(actor, "findVisualObstructor", thing);
    }

    @Override
    protected boolean isDark(long actor, long thing) {
        return game.ask(actor, "isLocationLit") == Value.NIL;
    }

    @Override
    public boolean isHidden(long thing) {
        return game.isKind(thing, "Hidden") && game.ask(thing, "discovered") == Value.NIL;
    }

    @Override
    public List<Long> thingsCalled(List<String> words) {
        List<Long> things = null;
        for (String word : words) {
            List<Long> entries = game.elements(lookUp(word));
            things = things == null ? new ArrayList<>(entries) : things;
            things.retainAll(entries);
        }
        return things == null
                ? List.of()
                : things.stream()
                        .filter(entry -> game.isKind(entry, "Thing"))
                        .distinct()
                        .toList();
    }

    @Override
    public @Nullable List<String> wordsMissingFrom(long thing, List<String> words) {
        return words.stream().anyMatch(word -> lookUp(word) == Value.EMPTY)
                ? null
                : words.stream()
                        .filter(word -> !game.elements(lookUp(word)).contains(thing))
                        .toList();
    }

    private long lookUp(String word) {
        return game.ask(game.symbol("cmdDict"), "findWord", game.newString(word));
    }

    @Override
    public void follow(Account account) {
        new Adv3Parsing(game, account).watch();
        new Adv3Actions(game, account).watch();
    }
}
