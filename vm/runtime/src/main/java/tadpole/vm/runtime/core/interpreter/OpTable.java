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
 * {@link GeneralInstructions}: with {@link #step} as its fallback, compiled code needs nothing more. A fast path is
 * optional, and {@link SimpleInstructions} can call the same one. A row with neither has a translation of its own.
 *
 * <p>A row is made when it is first read. No class-data archive can hold a serializable method reference, so linking each
 * one takes about half a millisecond.
 */
public final class OpTable {
    /** Threads may race to fill this, since a row's fields are final. */
    private final @Nullable OpRow[] rows = new OpRow[Op.LIMIT];

    public OpRow rowOf(long instruction) {
        int op = Op.op(instruction);
        OpRow row = rows[op];
        if (row == null) {
            row = describe(op);
            rows[op] = row;
        }
        return row;
    }

    /** The two numbers are the values that it takes from the stack, and those that it leaves. */
    private static OpRow describe(int op) {
        return switch (op) {
            // Moving values
            case Op.PUSH -> row(0, 1, CONSTANT);
            case Op.GET_LOCAL -> row(0, 1, SLOT);
            case Op.SET_LOCAL -> row(1, 0, SLOT);
            case Op.SET_LOCAL_R0 -> row(0, 0, SLOT, R0);
            case Op.ADD_TO_LOCAL -> row(0, 0, SMALL_SLOT, NUMBER).goes(Flow.ONWARD_OR_SKIP);
            case Op.GET_R0 -> row(0, 1, R0);
            case Op.PICK -> row(0, 1, DISTANCES);
            case Op.DISCARD -> row(0, 0, AMOUNT);
            case Op.SWAP -> row(0, 0, DISTANCES);
            case Op.PUSH_TEXT -> row(0, 1, TEXT).general(step());

            // The frame
            case Op.PUSH_SELF -> row(0, 1).fast((OfFrame) FrameFastPaths::self);
            case Op.PUSH_INVOKEE -> row(0, 1).fast((OfFrame) FrameFastPaths::invokee);
            case Op.PUSH_TARGET_PROPERTY -> row(0, 1).fast((OfFrame) FrameFastPaths::targetProperty);
            case Op.PUSH_TARGET_OBJECT -> row(0, 1).fast((OfFrame) FrameFastPaths::targetObject);
            case Op.PUSH_DEFINING_OBJECT -> row(0, 1).fast((OfFrame) FrameFastPaths::definingObject);
            case Op.PUSH_ARGUMENT_COUNT -> row(0, 1).general(step());
            case Op.PUSH_ARGUMENT_LIST -> row(0, 1, NUMBER).general(step());
            case Op.SET_SELF -> row(1, 0);
            case Op.STORE_CONTEXT -> row(0, 1).general(step());
            case Op.LOAD_CONTEXT -> row(1, 0).general(step());
            case Op.GET_OUTER -> row(0, 1, FRAME_LEVEL, SLOT).general(step());
            case Op.SET_OUTER -> row(1, 0, FRAME_LEVEL, SLOT).general(step());
            case Op.OUTER_ARGUMENT_COUNT -> row(0, 1, FRAME_LEVEL).general(step());

            // Operators
            case Op.ADD -> row(2, 1).fast((Binary) OperatorFastPaths::sum).general(operate());
            case Op.SUBTRACT ->
                row(2, 1).fast((Binary) OperatorFastPaths::difference).general(operate());
            case Op.MULTIPLY ->
                row(2, 1).fast((Binary) OperatorFastPaths::product).general(operate());
            case Op.DIVIDE ->
                row(2, 1).fast((Binary) OperatorFastPaths::quotient).general(operate());
            case Op.MODULO ->
                row(2, 1).fast((Binary) OperatorFastPaths::remainder).general(operate());
            case Op.AND -> row(2, 1).fast((Binary) OperatorFastPaths::and).general(operate());
            case Op.OR -> row(2, 1).fast((Binary) OperatorFastPaths::or).general(operate());
            case Op.XOR -> row(2, 1).general(operate());
            case Op.SHIFT_LEFT -> row(2, 1).general(operate());
            case Op.SHIFT_RIGHT -> row(2, 1).general(operate());
            case Op.SHIFT_RIGHT_LOGICAL -> row(2, 1).general(operate());
            case Op.NEGATE -> row(1, 1).general(operate());
            case Op.COMPLEMENT -> row(1, 1).general(operate());
            case Op.INDEX ->
                row(2, 1).fast((Indexing) OperatorFastPaths::element).general(operate());
            case Op.SET_INDEX ->
                row(3, 1).fast((IndexAssignment) OperatorFastPaths::setElement).general(operate());
            case Op.NOT -> row(1, 1).fast((Unary) OperatorFastPaths::not);
            case Op.BOOLIZE ->
                row(1, 1).fast((Unary) OperatorFastPaths::logical).general(step());
            case Op.EQUALS ->
                row(2, 1, OUTCOMES).fast((Equality) OperatorFastPaths::equal).general(step());
            case Op.COMPARE ->
                row(2, 1, OUTCOMES).fast((Ordering) OperatorFastPaths::compare).general(step());

            // Jumps
            case Op.JUMP -> row(0, 0, TARGET).goes(Flow.JUMP);
            case Op.JUMP_EQUALS -> row(2, 0, OUTCOMES, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_COMPARE -> row(2, 0, OUTCOMES, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_TRUE -> row(1, 0, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_FALSE -> row(1, 0, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_KEEP_TRUE -> row(1, 0, TARGET).goes(Flow.BRANCH_KEEPING_STACK);
            case Op.JUMP_KEEP_FALSE -> row(1, 0, TARGET).goes(Flow.BRANCH_KEEPING_STACK);
            case Op.JUMP_NIL -> row(1, 0, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_NOT_NIL -> row(1, 0, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_R0_TRUE -> row(0, 0, R0, TARGET).goes(Flow.BRANCH);
            case Op.JUMP_R0_FALSE -> row(0, 0, R0, TARGET).goes(Flow.BRANCH);
            case Op.NEXT -> row(0, 1, SMALL_SLOT, TARGET).goes(Flow.BRANCH_KEEPING_STACK);
            case Op.SWITCH -> row(1, 0, CASES).goes(Flow.JUMP);
            case Op.JUMP_SUBROUTINE -> row(0, 1, TARGET).goes(Flow.JUMP);
            case Op.RETURN_SUBROUTINE -> row(0, 0, SLOT).goes(Flow.END_OF_SUBROUTINE);
            case Op.TICK -> row(0, 0);

            // Properties
            case Op.PROPERTY -> row(1, 0, PROPERTY, ARGUMENTS);
            case Op.PROPERTY_OF_SELF -> row(0, 0, PROPERTY, ARGUMENTS, SELF);
            case Op.PROPERTY_OF_LOCAL -> row(0, 0, PROPERTY, ARGUMENTS, SLOT);
            case Op.PROPERTY_OF_R0 -> row(0, 0, PROPERTY, ARGUMENTS, R0);
            case Op.PROPERTY_OF_OBJECT -> row(0, 0, PROPERTY, ARGUMENTS, OBJECT);
            case Op.SET_PROPERTY -> row(2, 0, PROPERTY).general(step());
            case Op.SET_PROPERTY_OF_SELF -> row(1, 0, PROPERTY, SELF).general(step());
            case Op.INHERIT -> row(0, 0, PROPERTY, ARGUMENTS, SELF);
            case Op.INHERIT_FROM -> row(0, 0, PROPERTY, ARGUMENTS, OBJECT).general(step());
            case Op.DELEGATE -> row(1, 0, PROPERTY, ARGUMENTS).general(step());
            case Op.CHECK_DATA_PROPERTY -> row(0, 0, PEEKED_PROPERTY).general(step());

            // Calls, which leave their results in R0
            case Op.CALL -> row(0, 0, CALLEE, ARGUMENTS);
            case Op.CALL_POINTER -> row(1, 0, ARGUMENTS).general(step());
            case Op.CALL_BUILTIN -> row(0, 0, CALLEE, ARGUMENTS).general(InterpreterFallbacks::callBuiltin);
            case Op.NEW -> row(0, 0, CALLEE, ARGUMENTS).general(InterpreterFallbacks::construct);
            case Op.NEW_TRANSIENT -> row(0, 0, CALLEE, ARGUMENTS).general(step());
            case Op.SAY -> row(1, 0).general(step());
            case Op.SPREAD_LIST -> row(2, 0).goes(Flow.UNFORESEEN).general(handOver());
            case Op.VARIABLE_COUNT -> row(1, 0).goes(Flow.UNFORESEEN).general(handOver());
            case Op.DROP_NAMED_ARGUMENTS -> row(0, 0, NAMES).general(step());
            case Op.RETURN -> row(1, 0).goes(Flow.RETURN);
            case Op.RETURN_R0 -> row(0, 0, R0).goes(Flow.RETURN);
            case Op.THROW -> row(1, 0).goes(Flow.UNFORESEEN).general(InterpreterFallbacks::throwTop);

            // The rest
            case Op.BREAK -> row(0, 0).general(step());
            case Op.INVALID -> row(0, 0).goes(Flow.UNFORESEEN).general(handOver());
            case Op.CALL_EXTERNAL -> row(0, 0).goes(Flow.UNFORESEEN).general(handOver());
            case Op.STEP_TASK -> row(0, 0).goes(Flow.UNFORESEEN).general(handOver());
            case Op.TRAP -> row(0, 0).goes(Flow.UNFORESEEN).general(handOver());
            default -> throw new IllegalArgumentException("opcode " + op + " has no row");
        };
    }

    private static OpRow.Fallback step() {
        return InterpreterFallbacks::step;
    }

    private static OpRow.Fallback operate() {
        return InterpreterFallbacks::operate;
    }

    private static OpRow.Fallback handOver() {
        return InterpreterFallbacks::handOver;
    }
}
