package tadpole.debugger.inspect;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Jump;
import tadpole.vm.runtime.core.interpreter.PendingValue;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Value;

/** Makes an {@link Edit} in a VM that stands at the edit's moment, for the first time or in a replay. */
public final class EditPerformer {
    /** A target, as found in this VM. */
    private record Access(LongSupplier reader, LongConsumer writer) {}

    private final Vm vm;
    private final Evaluator evaluator;

    public EditPerformer(Vm vm, Evaluator evaluator) {
        this.vm = vm;
        this.evaluator = evaluator;
    }

    /**
     * Returns the value of the edit's expression. An edit that {@link Edit#jumps} throws {@link Jump} instead.
     *
     * @throws DebugException if the expression fails, or the game has no such target
     */
    public long perform(Edit edit) {
        if (edit.target() instanceof Target.NextStatement next) {
            Frame top = vm.interpreter().stack().top();
            require(top.depth() == edit.frame() && top.method().decoded().canReach(next.offset()), "statement");
            throw new Jump(next.offset());
        }
        Frame frame = edit.frame() == Edit.NO_FRAME ? null : frameAt(edit.frame());
        long value = evaluator.run(edit.expression(), frame);
        if (!(edit.target() instanceof Target.Nothing)) {
            evaluator.assign(find(edit.target(), frame).writer(), value);
        }
        return value;
    }

    public void performAgain(Edit edit) {
        try {
            perform(edit);
        } catch (DebugException e) {
            // It failed the first time too, and the author was told then.
        }
    }

    private Frame frameAt(int depth) {
        Frame value = depth == vm.interpreter().stack().top().depth() + 1 ? PendingValue.frame(vm) : null;
        if (value != null) {
            return value;
        }
        return vm.interpreter().stack().frames().stream()
                .filter(frame -> frame.depth() == depth)
                .findFirst()
                .orElseThrow(() -> missing("call"));
    }

    private Access find(Target target, @Nullable Frame frame) {
        if (target instanceof Target.Property property) {
            return property(object(property.object(), TadsObject.class), property.property());
        } else if (target instanceof Target.Element element) {
            return element(object(element.collection(), HeapObject.class), element.key());
        } else if (target instanceof Target.DescribedVariable variable) {
            return described(object(variable.descriptor(), FrameDescriptor.class), variable.name());
        } else if (target instanceof Target.ListElement element) {
            return listElement(find(element.list(), frame), element.index());
        } else if (frame != null && target instanceof Target.Variable variable) {
            return variable(frame, variable.name());
        } else if (frame != null && target instanceof Target.Argument argument) {
            int index = argument.index();
            require(index < frame.arguments().length, "argument");
            return new Access(() -> frame.arguments()[index], value -> frame.setArgument(index, value));
        } else if (frame != null && target instanceof Target.NamedArgument named) {
            String name = named.name();
            require(frame.namedArguments().containsKey(name), "argument " + name);
            NamedParameter parameter = NamedParameter.of(vm, frame, name);
            return new Access(parameter::get, parameter::set);
        }
        throw missing("variable");
    }

    private Access property(TadsObject object, int property) {
        return new Access(
                () -> {
                    Definition found = vm.properties().find(object, property);
                    return found == null ? Value.NIL : found.value();
                },
                value -> object.setProperty(vm, property, value));
    }

    private Access element(HeapObject collection, long key) {
        require(!Value.isReference(key) || Value.payload(key) < 0 || vm.heap().peek(key) != null, "key");
        return new Access(() -> collection.index(vm, key), value -> collection.assignIndex(vm, key, value));
    }

    private Access listElement(Access holder, int index) {
        return new Access(() -> listIn(holder, index).get(index), value -> holder.writer()
                .accept(listIn(holder, index).assignIndex(vm, Value.ofInt(index + 1), value)));
    }

    private ListObject listIn(Access holder, int index) {
        ListObject list = vm.objectAs(holder.reader().getAsLong(), ListObject.class);
        if (list == null || index >= list.size()) {
            throw missing("element");
        }
        return list;
    }

    private Access variable(Frame frame, String name) {
        DebugTable table = frame.method().debugTable();
        DebugTable.Variable variable = named(name, table.visibleIn(table.scopeAt(frame.offset())));
        return new Access(() -> frame.get(vm, variable), value -> frame.set(vm, variable, value));
    }

    private Access described(FrameDescriptor descriptor, String name) {
        DebugTable.Variable variable = named(name, descriptor.visibleVariables(vm));
        return new Access(
                () -> descriptor.frame(vm).get(vm, variable),
                value -> descriptor.reference(vm).set(vm, variable, value));
    }

    private static DebugTable.Variable named(String name, Iterable<DebugTable.Variable> variables) {
        for (DebugTable.Variable variable : variables) {
            if (variable.name().equals(name)) {
                return variable;
            }
        }
        throw missing("variable " + name);
    }

    private <T extends HeapObject> T object(int id, Class<T> type) {
        HeapObject object = vm.heap().withId(id);
        if (object == null || !type.isInstance(object)) {
            throw missing("object");
        }
        return type.cast(object);
    }

    private static void require(boolean present, String what) {
        if (!present) {
            throw missing(what);
        }
    }

    private static DebugException missing(String what) {
        return new DebugException("The " + what + " that this edit is for is no longer there.");
    }
}
