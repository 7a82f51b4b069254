package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * A named value.
 *
 * @param value one line, written as in source where that is possible
 * @param type such as {@code integer}, {@code list} or the name of an object's class
 * @param childCount how many rows {@link DebugSession#children} has for it
 * @param changed whether it was shown at the previous stop with another value
 * @param member for a property, whose it is
 * @param source for a method or function, its first line; for an object, its definition; for a property with any other
 *     value, where it is written
 * @param callable whether it is a method that needs no arguments, for {@link StopDetails#resultOf}
 */
public record VariableView(
        VariableHandle handle,
        Kind kind,
        String name,
        String value,
        String type,
        int childCount,
        boolean editable,
        boolean changed,
        @Nullable Member member,
        @Nullable SourceLocation source,
        boolean callable) {
    public VariableView(
            VariableHandle handle,
            Kind kind,
            String name,
            String value,
            String type,
            int childCount,
            boolean editable,
            boolean changed,
            @Nullable Member member,
            @Nullable SourceLocation source) {
        this(handle, kind, name, value, type, childCount, editable, changed, member, source, false);
    }

    /** Where a value lives. A frame's variables come grouped in this order. */
    public enum Kind {
        /** What the call that a step has just left returned. */
        RETURNED,
        ARGUMENT,
        LOCAL,
        NAMED_ARGUMENT,
        /** self, definingobj, targetobj, targetprop or invokee. */
        CONTEXT,
        PROPERTY,
        ELEMENT,
        /** The result of an expression, or an object that a search found. */
        RESULT
    }

    /**
     * The owner of a property.
     *
     * @param object as {@link Trigger.Write} takes it
     * @param definer the object itself, or the class that supplies the value
     */
    public record Member(String object, String definer) {}

    public VariableView withChildCount(int count) {
        return new VariableView(handle, kind, name, value, type, count, editable, changed, member, source, callable);
    }
}
