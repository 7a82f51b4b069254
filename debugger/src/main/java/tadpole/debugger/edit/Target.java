package tadpole.debugger.edit;

/** What an {@link Edit} changes. Objects go by ID, since each replay makes the same objects anew under the same IDs. */
public sealed interface Target {
    /** The expression is evaluated for its effects alone, as in the console. */
    record Nothing() implements Target {}

    /** A local or parameter in the frame's present scope, whether or not a closure has captured it. */
    record Variable(String name) implements Target {}

    /** An argument that has no name, counted from 0. */
    record Argument(int index) implements Target {}

    record NamedArgument(String name) implements Target {}

    record Property(int object, int property) implements Target {}

    /** An element of a vector or table. The key is a value as the VM holds it. */
    record Element(int collection, long key) implements Target {}

    /** A list never changes, so its holder is given a new one, as by {@code list[i] = x}. Counted from 0. */
    record ListElement(Target list, int index) implements Target {}

    /** A variable of the frame that a StackFrameDesc describes. */
    record DescribedVariable(int descriptor, String name) implements Target {}

    /** The innermost frame goes on at this offset in its method's byte code. */
    record NextStatement(int offset) implements Target {}
}
