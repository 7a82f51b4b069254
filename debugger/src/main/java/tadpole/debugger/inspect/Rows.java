package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.control.Places;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The variables, properties and elements that the client has been shown at one stop, by handle. */
final class Rows {
    private static final int LASTING = -1;

    /**
     * A holder of a value, and the frame through which the client got to it.
     *
     * @param key the same for the same holder at another stop
     * @param trial the trial that made it or something above it, or {@link #LASTING}
     */
    record Row(ValueHolder holder, @Nullable Frame frame, String key, int trial) {
        boolean isEditable() {
            return holder.target() != null && trial == LASTING;
        }
    }

    private final InspectionTools tools;
    private final Vm vm;
    private final Children children;
    private final List<Row> rows = new ArrayList<>();

    Rows(InspectionTools tools) {
        this.tools = tools;
        vm = tools.vm();
        children = new Children(vm, tools.text());
    }

    Row get(VariableHandle handle) {
        if (handle.id() < 0 || handle.id() >= rows.size()) {
            throw new DebugException("There is no such variable at this stop.");
        }
        Row row = rows.get(handle.id());
        if (row.trial() != LASTING && row.trial() != tools.evaluator().trial()) {
            throw new DebugException("That value was made by a watch before the last edit; evaluate it again.");
        }
        return row;
    }

    VariableView show(ValueHolder holder, @Nullable Frame frame) {
        String context =
                frame == null ? "" : frame.depth() + "@" + frame.method().address();
        return add(holder, frame, context, false);
    }

    /** A property is the same from whichever frame it is watched, so a change to it shows in any. */
    VariableView showOrigin(ValueHolder holder, @Nullable Frame frame) {
        return holder.storage() instanceof Storage.InObject member
                ? add(holder, frame, member.object() + "/", false)
                : show(holder, frame);
    }

    List<ValueHolder> childrenOf(Row parent) {
        return children.of(parent.holder());
    }

    VariableView showChild(Row parent, ValueHolder holder) {
        // One of the game's own objects is the same wherever it was found, and can be edited.
        if (holder.storage() instanceof Storage.InObject member && isLasting(member.object())) {
            return add(
                    holder,
                    parent.frame(),
                    member.object() + "/" + (member.property() == 0 ? parent.key() : ""),
                    false);
        }
        return add(holder, parent.frame(), parent.key(), parent.trial() != LASTING);
    }

    private boolean isLasting(long value) {
        HeapObject object = vm.objectAs(value, HeapObject.class);
        return object == null || !object.isProvisional();
    }

    private VariableView add(ValueHolder holder, @Nullable Frame frame, String context, boolean temporary) {
        int trial = temporary || !isLasting(holder.value()) ? tools.evaluator().trial() : LASTING;
        rows.add(new Row(holder, frame, context + "/" + holder.name(), trial));
        return view(new VariableHandle(rows.size() - 1));
    }

    VariableView view(VariableHandle handle) {
        Row row = get(handle);
        ValueHolder holder = row.holder();
        long value = holder.value();
        String text = holder.members() != null ? "" : tools.text().full(value);
        // Two objects can read alike.
        boolean isPlainObject = Value.isObject(value) && vm.objectAs(value, TadsObject.class) != null;
        String appearance = isPlainObject ? text + value : text;
        return new VariableView(
                handle,
                holder.kind(),
                holder.name(),
                text,
                tools.text().type(value),
                children.of(holder).size(),
                row.isEditable(),
                holder.kind() != VariableView.Kind.RETURNED && tools.changes().hasChanged(row.key(), appearance),
                memberOf(holder),
                sourceOf(holder),
                isCallable(holder));
    }

    /** An object that a watch made is as the trial left it, which is not how its methods would expect it. */
    boolean isCallable(ValueHolder holder) {
        long value = holder.value();
        return Value.tag(value) == Value.CODE
                && holder.storage() instanceof Storage.InObject member
                && isLasting(member.object())
                && vm.program().image().methodAt(Value.payload(value)).requiredParameters() == 0;
    }

    private VariableView.@Nullable Member memberOf(ValueHolder holder) {
        if (holder.kind() != VariableView.Kind.PROPERTY || !(holder.storage() instanceof Storage.InObject member)) {
            return null;
        }
        Definition found = vm.properties().find(vm.heap().get(member.object()), member.property());
        return new VariableView.Member(
                tools.text().reference(member.object()),
                tools.text().reference(found == null ? member.object() : found.definer()));
    }

    /** An object or a function leads to itself. Any other property leads to where it is written, or else to its object. */
    private @Nullable SourceLocation sourceOf(ValueHolder holder) {
        var finder = new SourceFinder(vm, tools.sources());
        SourceLocation ofValue = finder.ofValue(holder.value());
        if (ofValue != null || !(holder.storage() instanceof Storage.InObject member) || member.property() == 0) {
            return ofValue;
        }
        Places.Property written = finder.ofProperty(member.object(), member.property());
        if (written != null) {
            return written.lines().start();
        }
        return tools.sources().places().isExact() ? finder.ofValue(member.object()) : null;
    }
}
