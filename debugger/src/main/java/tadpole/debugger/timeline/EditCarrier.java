package tadpole.debugger.timeline;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.edit.CarriedEdit;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.ImageIdentity;
import tadpole.debugger.edit.Target;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** Takes edits out of one run, and into another that may be of another build. */
public final class EditCarrier {
    private final InspectionTools tools;
    private @Nullable String image;

    public EditCarrier(InspectionTools tools) {
        this.tools = tools;
    }

    /** Reading the whole image is put off until there is an edit. */
    private String image() {
        if (image == null) {
            image = ImageIdentity.of(tools.vm().program().image());
        }
        return image;
    }

    public CarriedEdit pack(Edit edit, Moment prompt) {
        Moment at = edit.moment();
        return new CarriedEdit(
                new Edit(at.shifted(-prompt.ticks(), -prompt.events()), edit.frame(), edit.target(), edit.expression()),
                image(),
                at.method() == Moment.NO_METHOD ? "" : tools.codeNames().of(at.method()),
                statementOf(edit));
    }

    /** An expression that does what an edit did, in any build. Empty if its target has no name. */
    public String statementOf(Edit edit) {
        if (edit.target() instanceof Target.Nothing) {
            return edit.expression();
        }
        String target = nameOf(edit.target());
        return target == null ? "" : target + " = (" + edit.expression() + ")";
    }

    private @Nullable String nameOf(Target target) {
        Names names = tools.vm().program().names();
        if (target instanceof Target.Variable variable) {
            return variable.name();
        } else if (target instanceof Target.Property property) {
            String object = names.find(Value.of(Value.OBJECT, property.object()));
            String member = names.find(Value.of(Value.PROPERTY, property.property()));
            return object == null || member == null ? null : object + "." + member;
        } else if (target instanceof Target.ListElement element) {
            String list = nameOf(element.list());
            return list == null ? null : list + "[" + (element.index() + 1) + "]";
        }
        return null;
    }

    /** The edit to make now, or null if this build has nothing to make it to. */
    @Nullable
    Edit unpack(CarriedEdit carried, Moment now) {
        Edit edit = carried.edit();
        if (carried.image().equals(image())) {
            return new Edit(now, edit.frame(), edit.target(), edit.expression());
        }
        boolean isInPlace = now.method() == Moment.NO_METHOD || isMethodOf(carried, now.method());
        return isInPlace && !carried.statement().isEmpty()
                ? new Edit(now, edit.frame(), new Target.Nothing(), carried.statement())
                : null;
    }

    private boolean isMethodOf(CarriedEdit carried, int address) {
        return tools.codeNames().of(address).equals(carried.method());
    }

    void addTraps(CarriedEdit carried, Method method) {
        Moment at = carried.edit().moment();
        if (carried.image().equals(image())) {
            at.addTraps(method);
        } else if (at.method() != Moment.NO_METHOD && isMethodOf(carried, method.address())) {
            new Moment(0, 0, at.instruction(), 0, at.kind(), method.address(), 0).addTraps(method);
        }
    }

    void addWatchedObjects(CarriedEdit carried, BitSet ids) {
        if (carried.image().equals(image())) {
            carried.edit().moment().addWatchedObjects(ids);
        }
    }
}
