package tadpole.debugger.playthrough;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;

/** One line of a tree's file. Facts from several workbenches can be mixed, since a turn has the same ID in all of them. */
public sealed interface Fact {
    /** The ID of the turn that it is about. */
    String id();

    /** There is such an opening. */
    record Opened(String id, Conditions conditions, Move move) implements Fact {}

    /** There is such a turn, and so there are the turns before it, even if they had been removed. */
    record Added(String id, String parent, Move move) implements Fact {}

    /** It has gone, with all that follows it. */
    record Removed(String id) implements Fact {}

    /** The game stood here at this time, in seconds since 1970. The latest such fact says where the author left off. */
    record Played(String id, long time) implements Fact {}

    /** It was added or played at this time. */
    record Dated(String id, long time) implements Fact {}

    record Labelled(String id, String label) implements Fact {}

    /** The reply that it should have. */
    record Expected(String id, boolean blessed, @Nullable Reply reply) implements Fact {}

    /** Its latest reply. */
    record Seen(String id, Reply reply) implements Fact {}

    /** Its latest reply is from this build, and so are those of the turns before it. */
    record Built(String id, String build) implements Fact {}

    /** Saves writing the text twice. */
    record SeenAsExpected(String id) implements Fact {}
}
