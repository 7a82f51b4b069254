package tadpole.vm.compiler.dynamic;

/** An object that compiled code refers to by an invented name, and that whoever runs the code has to supply. */
public sealed interface Companion {
    /** The StackFrameDesc with this index among the frames. */
    record StackFrame(int index) implements Companion {}

    /** The first frame's self, target property, target object and defining object, as a list. */
    record MethodContext() implements Companion {}

    /** A new {@code OneOfIndexGen}, with the values of its two properties. */
    record OneOfState(int numItems, String listAttrs) implements Companion {
        public static final String CLASS = "OneOfIndexGen";
        public static final String NUM_ITEMS = "numItems";
        public static final String LIST_ATTRS = "listAttrs";
    }
}
