package tadpole.debugger.fork;

import java.util.List;
import tadpole.debugger.Forks;

/**
 * A property, element or entry whose value differs between two states.
 *
 * @param holder the property by which the author knows it: itself, or the one that holds its vector or table. Where there
 *     is none, the property is 0
 * @param gained like {@code lost}, empty unless both values are lists
 */
public record Difference(Cell cell, Holder holder, Forks.Change change, List<String> gained, List<String> lost) {
    /** A property of an object, by their numbers. */
    public record Holder(int object, int property) {}
}
