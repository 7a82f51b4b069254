package tadpole.debugger.story;

import java.util.List;
import java.util.Set;

/** How a library takes the player from room to room. All but the lists of names are for use within {@link Game#suppose}. */
interface Travel {
    /** Puts the player in a room, as quietly as the library can, as if about to go in a direction, which may be nil. */
    void standIn(long room, long direction);

    /** What a room gives for a direction. If that is a method, it may do anything. */
    long connector(long room, long direction, String property);

    /** The connector that an alias stands for, or else the connector itself. */
    long behindAlias(long room, long connector);

    /** The connector by which a thing takes the player to another room. Not an object if it has none. */
    long connectorOf(long thing);

    long destination(long room, long connector);

    /** The connectors that the player is asked to choose from. */
    List<Long> choices(long connector);

    /** Whether the player can tell that there is a way. */
    boolean isApparent(long room, long connector);

    boolean isDoor(long connector);

    /** Whether a connector is of a kind that never leads anywhere. */
    boolean isRefusal(long connector);

    /** Really goes. */
    void traverse(long connector);

    /** A connector's properties by which an author decides who may pass. */
    List<String> conditions();

    /** A connector's methods by which an author may take the player elsewhere than to its destination. */
    List<String> diversions();

    /** A connector's methods that take an actor through it. */
    Set<String> travelling();

    /** An actor's methods whose first argument is a connector or a room to go to. */
    Set<String> moving();
}
