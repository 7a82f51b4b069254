package tadpole.debugger.inspect;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.StopDetails;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.Value;

/** Reads a frame's instructions as the source would write them. It runs no code. */
final class CodeOperands {
    /**
     * A property that an instruction reads, calls or sets.
     *
     * @param name such as {@code isLit} or {@code actor.location}; with an ellipsis for an owner that is computed
     * @param owner what has the property just now, or {@link Value#EMPTY} if only running the code would tell
     */
    record Access(String name, long owner, int property) {}

    private final InspectionTools tools;
    private final Vm vm;
    private final Frame frame;
    private final long[] code;
    private final List<DebugTable.Variable> variables;

    CodeOperands(InspectionTools tools, Frame frame) {
        this.tools = tools;
        this.frame = frame;
        vm = tools.vm();
        code = frame.method().decoded().instructions;
        DebugTable table = frame.method().debugTable();
        variables = table.visibleIn(table.scopeAt(frame.offset()));
    }

    /** Null unless the instruction names a property of some object. */
    @Nullable
    Access accessAt(int index) {
        long instruction = code[index];
        int property = Op.small(instruction);
        if (property == Op.PROPERTY_FROM_STACK) {
            return null;
        }
        return switch (Op.op(instruction)) {
            case Op.PROPERTY_OF_SELF, Op.SET_PROPERTY_OF_SELF -> ofSelf(property);
            case Op.PROPERTY_OF_LOCAL -> ofVariable(Op.large(instruction), index, property);
            case Op.PROPERTY_OF_OBJECT -> ofObject(vm.heap().valueOfId(Op.large(instruction)), property);
            case Op.PROPERTY, Op.SET_PROPERTY -> ofOperand(index, property);
            case Op.PROPERTY_OF_R0 -> ofResult(index - 1, property);
            default -> null;
        };
    }

    /** What the property holds now: a plain value or code. {@link Value#EMPTY} if that is not known, or it has none. */
    long valueOf(Access access) {
        HeapObject owner = access.owner() == Value.EMPTY ? null : vm.objectAs(access.owner(), HeapObject.class);
        Definition found = owner == null ? null : vm.properties().find(owner, access.property());
        return found == null ? Value.EMPTY : found.value();
    }

    /** The owner is on top of the stack, where the instruction before has put it. */
    private Access ofOperand(int index, int property) {
        int pusher = index > 0 && Op.op(code[index - 1]) == Op.VARIABLE_COUNT ? index - 2 : index - 1;
        if (pusher < 0 || isJumpedTo(pusher + 1)) {
            return access("…", Value.EMPTY, property);
        }
        long push = code[pusher];
        return switch (Op.op(push)) {
            case Op.PUSH_SELF -> ofSelf(property);
            case Op.GET_LOCAL -> ofVariable(Op.large(push), index, property);
            case Op.GET_R0 -> ofResult(pusher - 1, property);
            case Op.PUSH -> ofObject(Op.constant(push), property);
            default -> access("…", Value.EMPTY, property);
        };
    }

    /** As at the end of {@code a ? b : c}, whose value does not always come from the instruction before. */
    private boolean isJumpedTo(int index) {
        return Arrays.stream(code)
                .anyMatch(
                        other -> Op.op(other) >= Op.JUMP_EQUALS && Op.op(other) <= Op.NEXT && Op.large(other) == index);
    }

    private Access ofResult(int index, int property) {
        Access inner = index < 0 || isJumpedTo(index + 1) || Op.count(code[index]) > 0 ? null : accessAt(index);
        if (inner == null) {
            return access("…", Value.EMPTY, property);
        }
        long owner = valueOf(inner);
        return access(inner.name(), Value.isData(owner) ? owner : Value.EMPTY, property);
    }

    private Access ofSelf(int property) {
        return new Access(
                vm.program().names().ofProperty(property), frame.context().self(), property);
    }

    private Access ofObject(long object, int property) {
        return access(tools.text().brief(object), object, property);
    }

    private Access ofVariable(int slot, int index, int property) {
        DebugTable table = frame.method().debugTable();
        int scope = table.scopeAt(frame.method().decoded().offsetOf(index));
        for (DebugTable.Variable variable : table.visibleIn(scope)) {
            if (variable.contextIndex() == 0 && slot == (variable.parameter() ? ~variable.slot() : variable.slot())) {
                // Variables of other blocks share slots with those that exist now.
                return access(
                        variable.name(),
                        variables.contains(variable) ? frame.get(vm, variable) : Value.EMPTY,
                        property);
            }
        }
        return access("…", Value.EMPTY, property);
    }

    private Access access(String ownerName, long owner, int property) {
        return new Access(ownerName + "." + vm.program().names().ofProperty(property), owner, property);
    }

    /** The frame's variables, and the plain properties that its code names. */
    List<StopDetails.Named> values() {
        Map<String, Long> values = new LinkedHashMap<>();
        variables.forEach(variable -> values.putIfAbsent(variable.name(), frame.get(vm, variable)));
        for (int index = 0; index < code.length; index++) {
            Access access = accessAt(index);
            if (access != null && valueOf(access) != Value.EMPTY) {
                values.putIfAbsent(access.name(), valueOf(access));
            }
        }
        return values.entrySet().stream()
                .filter(entry -> entry.getValue() != Value.EMPTY && Value.isData(entry.getValue()))
                .map(entry -> new StopDetails.Named(entry.getKey(), tools.text().brief(entry.getValue())))
                .toList();
    }
}
