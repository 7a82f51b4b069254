package tadpole.debugger.inspect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Finds the variable or property that a watch only reads, so that the watch can be edited and traced like it. */
record Origins(InspectionTools tools) {
    private static final Pattern NAMED = Pattern.compile("(?:([\\w.\\[\\]]+)\\.)?([A-Za-z_]\\w*)");

    /** Null if the expression, whose value is given, computes anything beyond the object that holds it. */
    @Nullable
    ValueHolder of(String expression, @Nullable Frame frame, long value) {
        Matcher parts = NAMED.matcher(expression.strip());
        if (!parts.matches()) {
            return null;
        }
        String owner = parts.group(1);
        ValueHolder holder =
                owner == null ? unqualified(parts.group(2), frame) : property(owner, parts.group(2), frame);
        return holder == null || holder.target() == null || holder.value() != value
                ? null
                : ValueHolder.of(holder.kind(), expression, holder.reader(), holder.target(), holder.storage());
    }

    private @Nullable ValueHolder unqualified(String name, @Nullable Frame frame) {
        if (frame == null) {
            return null;
        }
        return FrameVariables.of(tools.vm(), frame).stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseGet(() -> property("self", name, frame));
    }

    private @Nullable ValueHolder property(String owner, String name, @Nullable Frame frame) {
        long property = tools.vm().program().names().valueOf(name);
        if (Value.tag(property) != Value.PROPERTY) {
            return null;
        }
        try {
            long owning = tools.evaluator().watch(owner, frame);
            TadsObject object = Value.isObject(owning) ? tools.vm().objectAs(owning, TadsObject.class) : null;
            return object == null || object.isProvisional()
                    ? null
                    : new Children(tools.vm(), tools.text()).property(object, Value.payload(property));
        } catch (DebugException noSuchOwner) {
            return null;
        }
    }
}
