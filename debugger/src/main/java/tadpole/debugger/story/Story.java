package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A game in the terms of its library. Things and actors are the VM's values, and each answer is of its present state. */
interface Story {
    static Story of(Library library, Game game) {
        return library == Library.ADV3 ? new Adv3Story(game) : new Adv3LiteStory(game);
    }

    long player();

    /** Everything that can have a place in the game's world. */
    List<Long> things();

    /** What the player calls a thing. Empty if nothing. */
    String label(long thing);

    /** Null if the library would not say. */
    @Nullable
    List<Long> scopeOf(long actor);

    /** For a thing that is out of the actor's scope. */
    Absence absenceOf(long thing, long actor);

    /** Whether a thing is kept from the parser even while it is in scope. */
    boolean isHidden(long thing);

    /** The things that have all of some words in their vocabularies, wherever they are. */
    List<Long> thingsCalled(List<String> words);

    /** Those of some words that are not in a thing's vocabulary. Null if the library would not say. */
    @Nullable
    List<String> wordsMissingFrom(long thing, List<String> words);

    /** Sets the watchers that write the account of a turn. */
    void follow(Account account);
}
