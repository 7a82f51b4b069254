package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.image.Opcode;

/** Generates assignments, compound assignments, increments and decrements. */
final class Assignments {
    private final Routine routine;
    private final Assembler code;

    Assignments(Routine routine) {
        this.routine = routine;
        code = routine.code;
    }

    /** With {@code wanted}, leaves the new value on the stack. */
    void assign(Expression.Assignment assignment, boolean wanted) {
        BinaryOperator operator = assignment.operator();
        Local local = routine.bindings.localOf(assignment.target());
        int slot = Variables.plainSlot(local);
        if (operator == null && local != null) {
            initialize(local, assignment.value());
        } else if (slot >= 0 && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
            addToLocal(slot, operator == BinaryOperator.ADD, assignment.value());
        } else {
            assignToTarget(assignment, wanted);
            return;
        }
        if (wanted) {
            routine.expressions.push(assignment.target());
        }
    }

    private void assignToTarget(Expression.Assignment assignment, boolean wanted) {
        Target target = targetOf(assignment.target());
        if (assignment.operator() == null) {
            routine.expressions.push(assignment.value());
            if (wanted) {
                code.op(Opcode.DUP);
            }
            target.store();
        } else {
            int selectors = target.load();
            routine.expressions.apply(assignment.operator(), assignment.value());
            keep(wanted, selectors);
            target.storeLoaded();
        }
    }

    void initialize(Local local, Expression value) {
        int slot = Variables.plainSlot(local);
        if (slot >= 0 && value instanceof Expression.NilLiteral) {
            code.op(Opcode.NILLCL1, Opcode.NILLCL2, slot);
        } else if (slot >= 0 && value instanceof Expression.IntegerLiteral number && number.value() == 0) {
            code.op(Opcode.ZEROLCL1, Opcode.ZEROLCL2, slot);
        } else if (slot >= 0 && value instanceof Expression.IntegerLiteral number && number.value() == 1) {
            code.op(Opcode.ONELCL1, Opcode.ONELCL2, slot);
        } else {
            Result result = routine.expressions.value(value);
            if (slot >= 0 && result == Result.R0) {
                code.setLocalFromR0(slot);
            } else {
                routine.expressions.toStack(result);
                routine.variables.store(local);
            }
        }
    }

    /** Unlike other compound assignments, this reads the variable after the right side, as t3make's code does. */
    private void addToLocal(int slot, boolean adds, Expression amount) {
        if (adds && routine.folder.fold(amount) instanceof Constant.Int number) {
            addConstant(slot, number.value());
        } else {
            routine.expressions.push(amount);
            code.op(adds ? Opcode.ADDTOLCL : Opcode.SUBFROMLCL).int16(slot);
        }
    }

    void addConstant(int slot, int amount) {
        if (amount == 1) {
            code.op(Opcode.INCLCL).int16(slot);
        } else if (Assembler.fitsByte(slot) && amount == (byte) amount) {
            code.op(Opcode.ADDILCL1).int8(slot).int8(amount);
        } else {
            code.op(Opcode.ADDILCL4).int16(slot).int32(amount);
        }
    }

    /** With {@code wanted}, leaves the old or the new value on the stack. */
    void increment(Expression.Increment increment, boolean wanted) {
        int slot = Variables.plainSlot(routine.bindings.localOf(increment.target()));
        boolean wantsOld = wanted && !increment.prefix();
        boolean wantsNew = wanted && increment.prefix();
        if (slot >= 0) {
            if (wantsOld) {
                code.getLocal(slot);
            }
            code.op(increment.decrement() ? Opcode.DECLCL : Opcode.INCLCL).int16(slot);
            if (wantsNew) {
                code.getLocal(slot);
            }
            return;
        }
        Target target = targetOf(increment.target());
        int selectors = target.load();
        keep(wantsOld, selectors);
        code.op(increment.decrement() ? Opcode.DEC : Opcode.INC);
        keep(wantsNew, selectors);
        target.storeLoaded();
    }

    /** Slips a copy of the top value beneath the values that select a target. */
    private void keep(boolean wanted, int selectors) {
        if (wanted) {
            code.op(Opcode.DUP);
            for (int depth = 1; depth <= selectors; depth++) {
                code.op(Opcode.SWAPN).int8(depth).int8(depth + 1);
            }
        }
    }

    Target targetOf(Expression expression) {
        Target target = assignable(expression);
        if (target != null) {
            return target;
        } else if (expression instanceof Expression.Identifier identifier) {
            Symbol symbol = routine.environment.globals().find(identifier.name());
            if (symbol != null) {
                routine.environment.misused(expression.range(), symbol, "a variable or property that can be assigned");
            }
        }
        return nothing(expression);
    }

    /** Stands for a target about which an error has been reported. */
    private Target nothing(Expression expression) {
        return new Target.Temporary(routine, new Expression.Invalid(expression.range()));
    }

    private @Nullable Target assignable(Expression expression) {
        if (expression instanceof Expression.Identifier identifier) {
            return named(identifier);
        } else if (expression instanceof Expression.PropertyAccess access && !access.hasArgumentList()) {
            return property(access);
        } else if (expression instanceof Expression.Index element) {
            if (routine.folder.fold(element) != null) {
                routine.diagnostics.error(element.range(), "an element of a constant list cannot be assigned to");
            }
            Target container = assignable(element.target());
            return new Target.Element(
                    routine,
                    container == null ? new Target.Temporary(routine, element.target()) : container,
                    element.index());
        }
        return null;
    }

    private @Nullable Target named(Expression.Identifier identifier) {
        Local local = routine.bindings.localOf(identifier);
        if (local != null) {
            return new Target.Variable(routine.variables, local);
        } else if (!routine.calls.isGlobal(identifier)) {
            return new Target.OuterVariable(routine, identifier);
        }
        Symbol symbol = routine.calls.resolve(identifier, true);
        if (symbol == null) {
            return nothing(identifier);
        }
        return symbol instanceof Symbol.Property ? new Target.FixedProperty(code, null, symbol.value()) : null;
    }

    private Target property(Expression.PropertyAccess access) {
        Constant property = routine.calls.fixedProperty(access.property());
        if (property == null) {
            return new Target.ComputedProperty(routine, access);
        } else if (routine.calls.isSelf(access.target())) {
            return new Target.FixedProperty(code, null, property);
        } else if (routine.folder.fold(access.target()) instanceof Constant.ObjectRef object) {
            return new Target.FixedProperty(code, object, property);
        }
        if (routine.folder.fold(access.target()) instanceof Constant.Text) {
            routine.diagnostics.error(access.target().range(), "a string has no properties that can be assigned to");
        }
        return new Target.Property(routine, access.target(), property);
    }
}
