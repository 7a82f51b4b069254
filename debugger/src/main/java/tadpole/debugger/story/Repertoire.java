package tadpole.debugger.story;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.interpreter.Frame;

/**
 * What a player can type in a game, and what the game makes of it: all that the play-tester needs of a library. Like {@link
 * Game}, it is for use within {@code Vm.look}. The values that it hands out hold no VM.
 */
public interface Repertoire {
    /** What an action is good for. */
    enum Purpose {
        EXAMINE,
        TAKE,
        TRAVEL,
        WAIT,
        /** Yes and no. */
        ANSWER,
        /** It often uncovers something, as opening and searching do. */
        DISCOVER,
        /** It leaves one thing with another. */
        JOIN,
        OTHER
    }

    /** What the game is asking for. */
    enum Prompt {
        COMMAND,
        /** The answer to a question of the author's own. */
        ANSWER,
        /** What to do now that the story is over. */
        END
    }

    /** The words for a thing, in lower case and best first. It cannot be named if it has no nouns. */
    record Vocabulary(List<String> nouns, List<String> adjectives) {
        static final Vocabulary NONE = new Vocabulary(List.of(), List.of());

        public Vocabulary {
            nouns = List.copyOf(nouns);
            adjectives = List.copyOf(adjectives);
        }

        public boolean has(String word) {
            return nouns.contains(word) || adjectives.contains(word);
        }
    }

    static Repertoire of(Game game, WorldReader world) {
        if (world instanceof DescribedWorld described) {
            return new DescribedRepertoire(game, described);
        }
        return game.library() == Library.ADV3 ? new Adv3Repertoire(game) : new Adv3LiteRepertoire(game);
    }

    /** Without those that speak to the program. */
    List<Verb> verbs();

    Purpose purposeOf(Verb verb);

    /** What to type for each direction, by the name that an {@link Exit} gives it. */
    Map<String, String> directions();

    /** The commands that the author has written something for, given the {@link #verbs} and all the things and rooms. */
    List<Lead> leads(List<Verb> verbs, List<Long> things);

    Vocabulary vocabularyOf(long thing);

    /** Whether the parser would take a word as part of the name of one of some things. */
    boolean knows(String word, List<Long> things);

    /** {@code stack} is that of the game while it waits for a line. */
    Prompt promptOf(List<Frame> stack);

    /** Whether the parser may take the next command as the answer to a question of its own. False if it would not say. */
    default boolean hasOpenQuestion() {
        return false;
    }

    /** The properties in which the library keeps the state of the story, as opposed to its own affairs. */
    List<String> stateProperties();

    /** The keys of what has been revealed to the player. */
    List<String> revelations();

    /** The properties that describe a room or a thing. */
    List<String> descriptionProperties();

    /** Whether a thing has just been examined with nothing but the library's stock reply to show for it. */
    boolean lacksDescription(long thing);

    /** What the library says when a command has printed nothing. Empty if it says nothing. */
    String replyToSilence();

    /** Something that changes with each command that the parser accepts. Null if the game has no such thing. */
    @Nullable
    Integer turnCount();

    /** Whether a property's text is shown only by commands that speak to the program, as hints and credits are. */
    boolean isOutsideStory(long object, String property);
}
