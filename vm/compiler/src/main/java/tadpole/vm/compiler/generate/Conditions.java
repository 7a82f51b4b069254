package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Excerpts;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.UnaryOperator;
import tadpole.vm.image.Opcode;

/** Generates tests, and the expressions that evaluate only some of their operands. */
final class Conditions {
    private final Routine routine;
    private final Assembler code;

    Conditions(Routine routine) {
        this.routine = routine;
        code = routine.code;
    }

    /** Jumps if the condition's truth is as wanted, and otherwise goes on. */
    void jumpIf(Expression condition, boolean wanted, Label target) {
        Constant constant = routine.folder.fold(condition);
        if (constant != null) {
            if (ConstantOperators.isTrue(constant) == wanted) {
                code.jump(Opcode.JMP, target);
            }
        } else if (condition instanceof Expression.Unary unary && unary.operator() == UnaryOperator.NOT) {
            jumpIf(unary.operand(), !wanted, target);
        } else if (condition instanceof Expression.IsIn test) {
            jumpIfAmong(test, wanted != test.negated(), target);
        } else if (!(condition instanceof Expression.Binary binary && jumpOnOperator(binary, wanted, target))) {
            Result result = routine.expressions.value(condition);
            if (result == Result.R0) {
                code.jump(wanted ? Opcode.JR0T : Opcode.JR0F, target);
            } else {
                routine.expressions.toStack(result);
                code.jump(wanted ? Opcode.JT : Opcode.JF, target);
            }
        }
    }

    /** Returns false, having written nothing, if the operator has no jump of its own. */
    private boolean jumpOnOperator(Expression.Binary binary, boolean wanted, Label target) {
        switch (binary.operator()) {
            case AND, OR -> {
                boolean deciding = binary.operator() == BinaryOperator.OR;
                Label past = new Label();
                jumpIf(binary.left(), deciding, wanted == deciding ? target : past);
                jumpIf(binary.right(), wanted, target);
                code.place(past);
                code.assumeReachable(); // A constant operand may leave no path to the code that is written next.
            }
            case EQUAL -> jumpIfEqual(binary, wanted, target);
            case NOT_EQUAL -> jumpIfEqual(binary, !wanted, target);
            case LESS -> compare(binary, wanted ? Opcode.JLT : Opcode.JGE, target);
            case LESS_OR_EQUAL -> compare(binary, wanted ? Opcode.JLE : Opcode.JGT, target);
            case GREATER -> compare(binary, wanted ? Opcode.JGT : Opcode.JLE, target);
            case GREATER_OR_EQUAL -> compare(binary, wanted ? Opcode.JGE : Opcode.JLT, target);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void jumpIfEqual(Expression.Binary binary, boolean equal, Label target) {
        if (binary.right() instanceof Expression.NilLiteral) {
            routine.expressions.push(binary.left());
            code.jump(equal ? Opcode.JNIL : Opcode.JNOTNIL, target);
        } else {
            compare(binary, equal ? Opcode.JE : Opcode.JNE, target);
        }
    }

    private void compare(Expression.Binary binary, Opcode jump, Label target) {
        routine.expressions.push(binary.left());
        routine.expressions.push(binary.right());
        code.jump(jump, target);
    }

    private void jumpIfAmong(Expression.IsIn test, boolean among, Label target) {
        Label found = new Label();
        Label past = new Label();
        routine.expressions.push(test.value());
        for (Expression candidate : test.candidates()) {
            code.op(Opcode.DUP);
            routine.expressions.push(candidate);
            code.jump(Opcode.JE, found);
        }
        code.op(Opcode.DISC).jump(Opcode.JMP, among ? past : target);
        code.place(found);
        if (code.isReachable()) {
            code.op(Opcode.DISC);
            if (among) {
                code.jump(Opcode.JMP, target);
            }
        }
        code.place(past);
    }

    /** Pushes true or nil. BOOLIZE would be shorter, but it refuses objects, strings and lists. */
    void pushTruth(Expression condition) {
        Label isFalse = new Label();
        Label done = new Label();
        jumpIf(condition, false, isFalse);
        code.op(Opcode.PUSHTRUE).jump(Opcode.JMP, done);
        code.adjust(-1).place(isFalse);
        code.op(Opcode.PUSHNIL).place(done);
    }

    void pushUnlessNil(Expression.Binary binary) {
        Label done = new Label();
        routine.expressions.push(binary.left());
        code.op(Opcode.DUP).jump(Opcode.JNOTNIL, done);
        code.op(Opcode.DISC);
        routine.expressions.push(binary.right());
        code.place(done);
    }

    /** For {@code &&}, {@code ||} or {@code ??} whose result is not wanted. */
    void discardRightIfNeeded(Expression.Binary binary) {
        Label done = new Label();
        if (binary.operator() == BinaryOperator.IF_NIL) {
            routine.expressions.push(binary.left());
            code.jump(Opcode.JNOTNIL, done);
        } else {
            jumpIf(binary.left(), binary.operator() == BinaryOperator.OR, done);
        }
        routine.expressions.discard(binary.right());
        code.place(done);
    }

    void discardChosen(Expression.Conditional conditional) {
        Expression live = routine.folder.liveBranch(conditional);
        if (live instanceof Expression.Conditional open) {
            branches(open, false);
        } else {
            routine.expressions.discard(live);
        }
    }

    Result choose(Expression.Conditional conditional) {
        Expression live = routine.folder.liveBranch(conditional);
        if (!(live instanceof Expression.Conditional open)) {
            return routine.expressions.evaluate(live);
        }
        return branches(open, !onlyDisplays(open));
    }

    private Result branches(Expression.Conditional open, boolean valued) {
        Label otherwise = new Label();
        Label done = new Label();
        jumpIf(open.condition(), false, otherwise);
        branch(open.whenTrue(), valued);
        code.jump(Opcode.JMP, done);
        code.adjust(valued ? -1 : 0).place(otherwise);
        branch(open.whenFalse(), valued);
        code.place(done);
        return valued ? Result.STACK : Result.NOWHERE;
    }

    /** Pops a number and evaluates the choice that has it. They are numbered from {@code first}. */
    Result select(List<Expression> choices, int first, boolean valued) {
        List<Constant> numbers = new ArrayList<>();
        List<Label> starts = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            numbers.add(new Constant.Int(first + i));
            starts.add(new Label());
        }
        Label none = new Label();
        Label done = new Label();
        routine.constants.dispatch(numbers, starts, none);
        for (int i = 0; i < choices.size(); i++) {
            code.place(starts.get(i));
            branch(choices.get(i), valued);
            code.jump(Opcode.JMP, done);
        }
        code.place(none);
        if (valued) {
            code.op(Opcode.PUSHNIL);
        }
        code.place(done);
        return valued ? Result.STACK : Result.NOWHERE;
    }

    private void branch(Expression expression, boolean valued) {
        if (valued) {
            routine.expressions.pushOrNil(expression);
        } else {
            routine.expressions.discard(expression);
        }
    }

    static boolean onlyDisplays(Expression expression) {
        if (expression instanceof Expression.Conditional conditional) {
            return onlyDisplays(conditional.whenTrue()) && onlyDisplays(conditional.whenFalse());
        }
        return Excerpts.isDisplayed(expression);
    }
}
