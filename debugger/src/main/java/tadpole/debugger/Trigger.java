package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/** What a breakpoint waits for. */
public sealed interface Trigger {
    /**
     * Reaching a line, or the nearest in its object or function that has code or text. A property that is a plain string is
     * reached when it is displayed or read.
     */
    record Line(SourceLocation location) implements Trigger {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line that && location.equals(that.location);
        }

        @Override
        public int hashCode() {
            return location.hashCode();
        }
    }

    /**
     * Entering {@code function} or {@code object.method}, or displaying or reading a property that has no code. One that is
     * inherited stops only for that object or class.
     */
    record Call(String name) implements Trigger {}

    /** A {@code throw} of an instance of a class. */
    record Throw(String className) implements Trigger {}

    /**
     * An assignment to one object's property, or a change of it by undo, restore or restart.
     *
     * @param object a symbol, or for an object without one its class and number, such as {@code Thing#123}
     */
    record Write(String object, String property) implements Trigger {}

    /** A global expression changing, or turning true. It is evaluated before every statement, which slows the game. */
    record Change(String expression, boolean onlyWhenTrue) implements Trigger {}
}
