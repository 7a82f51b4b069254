package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The places that the client has been shown at one stop, by handle. */
final class Rows {
    private static final int LASTING = -1;

    /**
     * A place, and the frame through which the client got to it.
     *
     * @param key the same for the same place at another stop
     * @param trial the trial that made it or something above it, or {@link #LASTING}
     */
    record Row(Place place, @Nullable Frame frame, String key, int trial) {
        boolean isEditable() {
            return place.writer() != null && trial == LASTING;
        }
    }

    private final Lenses lenses;
    private final Vm vm;
    private final Children children;
    private final List<Row> rows = new ArrayList<>();

    Rows(Lenses lenses) {
        this.lenses = lenses;
        vm = lenses.vm();
        children = new Children(vm, lenses.text());
    }

    Row get(VariableHandle handle) {
        if (handle.id() < 0 || handle.id() >= rows.size()) {
            throw new DebugException("There is no such variable at this stop.");
        }
        Row row = rows.get(handle.id());
        if (row.trial() != LASTING && row.trial() != lenses.evaluator().trial()) {
            throw new DebugException("That value was made by a watch before the last edit; evaluate it again.");
        }
        return row;
    }

    VariableView show(Place place, @Nullable Frame frame) {
        String context =
                frame == null ? "" : frame.depth() + "@" + frame.method().address();
        return add(place, frame, context, false);
    }

    /** A property is the same from whichever frame it is watched, so a change to it shows in any. */
    VariableView showOrigin(Place place, @Nullable Frame frame) {
        return place.storage() instanceof Storage.InObject member
                ? add(place, frame, member.object() + "/", false)
                : show(place, frame);
    }

    List<Place> childrenOf(Row parent) {
        return children.of(parent.place());
    }

    VariableView showChild(Row parent, Place place) {
        // One of the game's own objects is the same wherever it was found, and can be edited.
        if (place.storage() instanceof Storage.InObject member && isLasting(member.object())) {
            return add(
                    place, parent.frame(), member.object() + "/" + (member.property() == 0 ? parent.key() : ""), false);
        }
        return add(place, parent.frame(), parent.key(), parent.trial() != LASTING);
    }

    private boolean isLasting(long value) {
        HeapObject object = vm.objectAs(value, HeapObject.class);
        return object == null || !object.isProvisional();
    }

    private VariableView add(Place place, @Nullable Frame frame, String context, boolean temporary) {
        int trial = temporary || !isLasting(place.value()) ? lenses.evaluator().trial() : LASTING;
        rows.add(new Row(place, frame, context + "/" + place.name(), trial));
        return view(new VariableHandle(rows.size() - 1));
    }

    VariableView view(VariableHandle handle) {
        Row row = get(handle);
        Place place = row.place();
        long value = place.value();
        String text = place.members() != null ? "" : lenses.text().full(value);
        return new VariableView(
                handle,
                place.kind(),
                place.name(),
                text,
                lenses.text().type(value),
                children.of(place).size(),
                row.isEditable(),
                place.kind() != VariableView.Kind.RETURNED && lenses.changes().hasChanged(row.key(), text),
                memberOf(place),
                sourceOf(value));
    }

    private VariableView.@Nullable Member memberOf(Place place) {
        if (place.kind() != VariableView.Kind.PROPERTY || !(place.storage() instanceof Storage.InObject member)) {
            return null;
        }
        Definition found = vm.properties().find(vm.heap().get(member.object()), member.property());
        return new VariableView.Member(
                lenses.text().identity(member.object()),
                lenses.text().identity(found == null ? member.object() : found.definer()));
    }

    private @Nullable SourceLocation sourceOf(long value) {
        if (Value.tag(value) == Value.CODE || Value.tag(value) == Value.FUNCTION) {
            return lenses.sources().startOf(Value.payload(value));
        } else if (Value.isObject(value) && vm.isFunction(value)) {
            return lenses.sources().startOf(vm.methodOf(value).address());
        }
        TadsObject object = Value.isObject(value) ? vm.objectAs(value, TadsObject.class) : null;
        return object == null
                ? null
                : Arrays.stream(object.properties())
                        .mapToLong(property -> object.valueAt(object.slotOf(property)))
                        .filter(member -> Value.tag(member) == Value.CODE)
                        .mapToObj(code -> lenses.sources().startOf(Value.payload(code)))
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingInt(SourceLocation::line))
                        .orElse(null);
    }
}
