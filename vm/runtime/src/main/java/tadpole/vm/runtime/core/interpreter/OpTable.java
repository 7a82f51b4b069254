package tadpole.vm.runtime.core.interpreter;

import static tadpole.vm.runtime.core.interpreter.OpRow.row;
import static tadpole.vm.runtime.core.interpreter.Operand.AMOUNT;
import static tadpole.vm.runtime.core.interpreter.Operand.ARGUMENTS;
import static tadpole.vm.runtime.core.interpreter.Operand.CALLEE;
import static tadpole.vm.runtime.core.interpreter.Operand.CASES;
import static tadpole.vm.runtime.core.interpreter.Operand.CONSTANT;
import static tadpole.vm.runtime.core.interpreter.Operand.DISTANCES;
import static tadpole.vm.runtime.core.interpreter.Operand.FRAME_LEVEL;
import static tadpole.vm.runtime.core.interpreter.Operand.NAMES;
import static tadpole.vm.runtime.core.interpreter.Operand.NUMBER;
import static tadpole.vm.runtime.core.interpreter.Operand.OBJECT;
import static tadpole.vm.runtime.core.interpreter.Operand.OUTCOMES;
import static tadpole.vm.runtime.core.interpreter.Operand.PEEKED_PROPERTY;
import static tadpole.vm.runtime.core.interpreter.Operand.PROPERTY;
import static tadpole.vm.runtime.core.interpreter.Operand.R0;
import static tadpole.vm.runtime.core.interpreter.Operand.SELF;
import static tadpole.vm.runtime.core.interpreter.Operand.SLOT;
import static tadpole.vm.runtime.core.interpreter.Operand.SMALL_SLOT;
import static tadpole.vm.runtime.core.interpreter.Operand.TARGET;
import static tadpole.vm.runtime.core.interpreter.Operand.TEXT;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.FastPath.Binary;
import tadpole.vm.runtime.core.interpreter.FastPath.Equality;
import tadpole.vm.runtime.core.interpreter.FastPath.IndexAssignment;
import tadpole.vm.runtime.core.interpreter.FastPath.Indexing;
import tadpole.vm.runtime.core.interpreter.FastPath.OfFrame;
import tadpole.vm.runtime.core.interpreter.FastPath.Ordering;
import tadpole.vm.runtime.core.interpreter.FastPath.Unary;

/**
 * Each opcode's operands, stack effect, control flow and helpers. To add an opcode, give it a row, and its behaviour in
 * {@link GeneralInstructions}: with {@code STEP} as its fallback, compiled code needs nothing more. A fast path is
 * optional, and {@link SimpleInstructions} can call the same one. A row with neither has a translation of its own.
 *
 * <p>Linking the references takes milliseconds, so nothing reads this table until a method is compiled.
 */
public final class OpTable {
    private static final OpRow.Fallback STEP = InterpreterFallbacks::step;
    private static final OpRow.Fallback OPERATE = InterpreterFallbacks::operate;
    private static final OpRow.Fallback HAND_OVER = InterpreterFallbacks::handOver;

    /** The two numbers are the values that it takes from the stack, and those that it leaves. */
    private static final OpRow[] ROWS = {
        // Moving values
        row(Op.PUSH, 0, 1, CONSTANT),
        row(Op.GET_LOCAL, 0, 1, SLOT),
        row(Op.SET_LOCAL, 1, 0, SLOT),
        row(Op.SET_LOCAL_R0, 0, 0, SLOT, R0),
        row(Op.ADD_TO_LOCAL, 0, 0, SMALL_SLOT, NUMBER).goes(Flow.ONWARD_OR_SKIP),
        row(Op.GET_R0, 0, 1, R0),
        row(Op.PICK, 0, 1, DISTANCES),
        row(Op.DISCARD, 0, 0, AMOUNT),
        row(Op.SWAP, 0, 0, DISTANCES),
        row(Op.PUSH_TEXT, 0, 1, TEXT).general(STEP),

        // The frame
        row(Op.PUSH_SELF, 0, 1).fast((OfFrame) FrameFastPaths::self),
        row(Op.PUSH_INVOKEE, 0, 1).fast((OfFrame) FrameFastPaths::invokee),
        row(Op.PUSH_TARGET_PROPERTY, 0, 1).fast((OfFrame) FrameFastPaths::targetProperty),
        row(Op.PUSH_TARGET_OBJECT, 0, 1).fast((OfFrame) FrameFastPaths::targetObject),
        row(Op.PUSH_DEFINING_OBJECT, 0, 1).fast((OfFrame) FrameFastPaths::definingObject),
        row(Op.PUSH_ARGUMENT_COUNT, 0, 1).general(STEP),
        row(Op.PUSH_ARGUMENT_LIST, 0, 1, NUMBER).general(STEP),
        row(Op.SET_SELF, 1, 0),
        row(Op.STORE_CONTEXT, 0, 1).general(STEP),
        row(Op.LOAD_CONTEXT, 1, 0).general(STEP),
        row(Op.GET_OUTER, 0, 1, FRAME_LEVEL, SLOT).general(STEP),
        row(Op.SET_OUTER, 1, 0, FRAME_LEVEL, SLOT).general(STEP),
        row(Op.OUTER_ARGUMENT_COUNT, 0, 1, FRAME_LEVEL).general(STEP),

        // Operators
        row(Op.ADD, 2, 1).fast((Binary) OperatorFastPaths::sum).general(OPERATE),
        row(Op.SUBTRACT, 2, 1).fast((Binary) OperatorFastPaths::difference).general(OPERATE),
        row(Op.MULTIPLY, 2, 1).fast((Binary) OperatorFastPaths::product).general(OPERATE),
        row(Op.DIVIDE, 2, 1).fast((Binary) OperatorFastPaths::quotient).general(OPERATE),
        row(Op.MODULO, 2, 1).fast((Binary) OperatorFastPaths::remainder).general(OPERATE),
        row(Op.AND, 2, 1).fast((Binary) OperatorFastPaths::and).general(OPERATE),
        row(Op.OR, 2, 1).fast((Binary) OperatorFastPaths::or).general(OPERATE),
        row(Op.XOR, 2, 1).general(OPERATE),
        row(Op.SHIFT_LEFT, 2, 1).general(OPERATE),
        row(Op.SHIFT_RIGHT, 2, 1).general(OPERATE),
        row(Op.SHIFT_RIGHT_LOGICAL, 2, 1).general(OPERATE),
        row(Op.NEGATE, 1, 1).general(OPERATE),
        row(Op.COMPLEMENT, 1, 1).general(OPERATE),
        row(Op.INDEX, 2, 1).fast((Indexing) OperatorFastPaths::element).general(OPERATE),
        row(Op.SET_INDEX, 3, 1)
                .fast((IndexAssignment) OperatorFastPaths::setElement)
                .general(OPERATE),
        row(Op.NOT, 1, 1).fast((Unary) OperatorFastPaths::not),
        row(Op.BOOLIZE, 1, 1).fast((Unary) OperatorFastPaths::logical).general(STEP),
        row(Op.EQUALS, 2, 1, OUTCOMES).fast((Equality) OperatorFastPaths::equal).general(STEP),
        row(Op.COMPARE, 2, 1, OUTCOMES)
                .fast((Ordering) OperatorFastPaths::compare)
                .general(STEP),

        // Jumps
        row(Op.JUMP, 0, 0, TARGET).goes(Flow.JUMP),
        row(Op.JUMP_EQUALS, 2, 0, OUTCOMES, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_COMPARE, 2, 0, OUTCOMES, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_TRUE, 1, 0, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_FALSE, 1, 0, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_KEEP_TRUE, 1, 0, TARGET).goes(Flow.BRANCH_KEEPING_STACK),
        row(Op.JUMP_KEEP_FALSE, 1, 0, TARGET).goes(Flow.BRANCH_KEEPING_STACK),
        row(Op.JUMP_NIL, 1, 0, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_NOT_NIL, 1, 0, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_R0_TRUE, 0, 0, R0, TARGET).goes(Flow.BRANCH),
        row(Op.JUMP_R0_FALSE, 0, 0, R0, TARGET).goes(Flow.BRANCH),
        row(Op.NEXT, 0, 1, SMALL_SLOT, TARGET).goes(Flow.BRANCH_KEEPING_STACK),
        row(Op.SWITCH, 1, 0, CASES).goes(Flow.JUMP),
        row(Op.JUMP_SUBROUTINE, 0, 1, TARGET).goes(Flow.JUMP),
        row(Op.RETURN_SUBROUTINE, 0, 0, SLOT).goes(Flow.END_OF_SUBROUTINE),
        row(Op.TICK, 0, 0),

        // Properties
        row(Op.PROPERTY, 1, 0, PROPERTY, ARGUMENTS),
        row(Op.PROPERTY_OF_SELF, 0, 0, PROPERTY, ARGUMENTS, SELF),
        row(Op.PROPERTY_OF_LOCAL, 0, 0, PROPERTY, ARGUMENTS, SLOT),
        row(Op.PROPERTY_OF_R0, 0, 0, PROPERTY, ARGUMENTS, R0),
        row(Op.PROPERTY_OF_OBJECT, 0, 0, PROPERTY, ARGUMENTS, OBJECT),
        row(Op.SET_PROPERTY, 2, 0, PROPERTY).general(STEP),
        row(Op.SET_PROPERTY_OF_SELF, 1, 0, PROPERTY, SELF).general(STEP),
        row(Op.INHERIT, 0, 0, PROPERTY, ARGUMENTS, SELF),
        row(Op.INHERIT_FROM, 0, 0, PROPERTY, ARGUMENTS, OBJECT).general(STEP),
        row(Op.DELEGATE, 1, 0, PROPERTY, ARGUMENTS).general(STEP),
        row(Op.CHECK_DATA_PROPERTY, 0, 0, PEEKED_PROPERTY).general(STEP),

        // Calls, which leave their results in R0
        row(Op.CALL, 0, 0, CALLEE, ARGUMENTS),
        row(Op.CALL_POINTER, 1, 0, ARGUMENTS).general(STEP),
        row(Op.CALL_BUILTIN, 0, 0, CALLEE, ARGUMENTS).general(InterpreterFallbacks::callBuiltin),
        row(Op.NEW, 0, 0, CALLEE, ARGUMENTS).general(InterpreterFallbacks::construct),
        row(Op.NEW_TRANSIENT, 0, 0, CALLEE, ARGUMENTS).general(STEP),
        row(Op.SAY, 1, 0).general(STEP),
        row(Op.SPREAD_LIST, 2, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
        row(Op.VARIABLE_COUNT, 1, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
        row(Op.DROP_NAMED_ARGUMENTS, 0, 0, NAMES).general(STEP),
        row(Op.RETURN, 1, 0).goes(Flow.RETURN),
        row(Op.RETURN_R0, 0, 0, R0).goes(Flow.RETURN),
        row(Op.THROW, 1, 0).goes(Flow.UNFORESEEN).general(InterpreterFallbacks::throwTop),

        // The rest
        row(Op.BREAK, 0, 0).general(STEP),
        row(Op.INVALID, 0, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
        row(Op.CALL_EXTERNAL, 0, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
        row(Op.STEP_TASK, 0, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
        row(Op.TRAP, 0, 0).goes(Flow.UNFORESEEN).general(HAND_OVER),
    };

    private static final @Nullable OpRow[] BY_OPCODE = byOpcode();

    private OpTable() {}

    private static @Nullable OpRow[] byOpcode() {
        @Nullable OpRow[] table = new OpRow[Op.LIMIT];
        for (OpRow row : ROWS) {
            table[row.op()] = row;
        }
        return table;
    }

    public static OpRow rowOf(long instruction) {
        return Objects.requireNonNull(BY_OPCODE[Op.op(instruction)]);
    }

    public static List<OpRow> rows() {
        return List.of(ROWS);
    }
}
