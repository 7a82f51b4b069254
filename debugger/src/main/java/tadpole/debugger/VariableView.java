package tadpole.debugger;

/**
 * A named value.
 *
 * @param value one line, written as in source where that is possible
 * @param type such as {@code integer}, {@code list} or the name of an object's class
 * @param childCount how many rows {@link DebugSession#children} has for it
 */
public record VariableView(
        VariableHandle handle, Kind kind, String name, String value, String type, int childCount, boolean editable) {
    /** Where a value lives. A frame's variables come grouped in this order. */
    public enum Kind {
        ARGUMENT,
        LOCAL,
        NAMED_ARGUMENT,
        /** self, definingobj, targetobj, targetprop or invokee. */
        CONTEXT,
        PROPERTY,
        ELEMENT
    }
}
