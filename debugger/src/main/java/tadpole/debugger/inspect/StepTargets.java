package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopDetails;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Lists the calls that a frame has yet to make on its line. A target's ID is one more than its instruction's index. */
final class StepTargets {
    private final InspectionTools tools;
    private final Frame frame;
    private final DecodedMethod method;
    private final CodeOperands operands;
    private final Names names;

    /** The index of the first instruction that is not the line's. */
    private final int end;

    StepTargets(InspectionTools tools, Frame frame) {
        this.tools = tools;
        this.frame = frame;
        method = frame.method().decoded();
        operands = new CodeOperands(tools, frame);
        names = tools.vm().program().names();
        end = endOfLine();
    }

    private int endOfLine() {
        SourceLocation line = tools.sources().locationOf(frame);
        if (line == null) {
            return 0;
        }
        for (DebugTable.Line record : method.debugTable().lines()) {
            SourceLocation next = tools.sources().statementAt(frame.method(), record.offset());
            if (record.offset() > frame.offset() && next != null && !next.equals(line)) {
                return method.indexOf(record.offset());
            }
        }
        return method.instructions.length;
    }

    List<StopDetails.StepTarget> list() {
        List<StopDetails.StepTarget> targets = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (int index = Math.max(0, frame.instruction()); index < end; index++) {
            String callee = calleeAt(index);
            if (callee != null) {
                String name = callee + (hasArguments(index) ? "(…)" : "()");
                int count = seen.merge(name, 1, Integer::sum);
                targets.add(new StopDetails.StepTarget(index + 1, count == 1 ? name : name + ", call " + count));
            }
        }
        return targets;
    }

    private boolean hasArguments(int index) {
        return Op.count(method.instructions[index]) > (isConstruction(index) ? 1 : 0)
                || (index > 0 && Op.op(method.instructions[index - 1]) == Op.VARIABLE_COUNT);
    }

    private boolean isConstruction(int index) {
        int op = Op.op(method.instructions[index]);
        return op == Op.NEW || op == Op.NEW_TRANSIENT;
    }

    private @Nullable String calleeAt(int index) {
        long instruction = method.instructions[index];
        boolean byPointer = Op.small(instruction) == Op.PROPERTY_FROM_STACK;
        return switch (Op.op(instruction)) {
            case Op.CALL -> tools.codeNames().of(Op.large(instruction));
            case Op.CALL_POINTER -> "(function pointer)";
            case Op.INHERIT, Op.INHERIT_FROM -> "inherited";
            case Op.DELEGATE -> "delegated";
            case Op.NEW, Op.NEW_TRANSIENT -> constructorAt(index);
            case Op.PROPERTY, Op.PROPERTY_OF_SELF -> byPointer ? "(property pointer)" : methodAt(index);
            case Op.PROPERTY_OF_LOCAL, Op.PROPERTY_OF_OBJECT, Op.PROPERTY_OF_R0 -> methodAt(index);
            default -> null;
        };
    }

    /** The class is the last thing to be pushed. */
    private @Nullable String constructorAt(int index) {
        long push = method.instructions[Math.max(0, index - 1)];
        push = Op.op(push) == Op.VARIABLE_COUNT ? method.instructions[Math.max(0, index - 2)] : push;
        long kind = Op.op(push) == Op.PUSH ? Op.constant(push) : Value.NIL;
        TadsObject object = tools.vm().objectAs(kind, TadsObject.class);
        long construct = names.valueOf("construct");
        return object != null
                        && Value.tag(construct) == Value.PROPERTY
                        && object.find(tools.vm().heap(), Value.payload(construct)) != null
                ? "new " + tools.text().identity(kind)
                : null;
    }

    /** Leaves out plain values, and intrinsic methods that are given nothing to call back. */
    private @Nullable String methodAt(int index) {
        CodeOperands.Access access = operands.accessAt(index);
        if (access == null) {
            return null;
        }
        long value = operands.valueOf(access);
        boolean isKnown = value != Value.EMPTY && !isOwnerInDoubt(index);
        boolean hasCode = isKnown
                ? Value.tag(value) == Value.CODE || Value.tag(value) == Value.OBJECT_METHOD
                : tools.codeNames().isMethodName(access.property());
        boolean mayCallBack = hasArguments(index)
                && method.functionPointers(frame.offset(), method.offsetOf(index)).length > 0
                && !(isKnown && Value.isData(value));
        return hasCode || mayCallBack ? access.name() : null;
    }

    /** Whether the line assigns something before it gets to an instruction. */
    private boolean isOwnerInDoubt(int index) {
        return IntStream.range(Math.max(0, frame.instruction()), index)
                .map(before -> Op.op(method.instructions[before]))
                .anyMatch(op -> op == Op.SET_LOCAL
                        || op == Op.SET_LOCAL_R0
                        || op == Op.SET_PROPERTY
                        || op == Op.SET_PROPERTY_OF_SELF);
    }
}
