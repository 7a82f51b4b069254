package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.image.Opcode;

/** Generates statements. The stack is empty between them, so any one can be jumped to. */
final class Statements {
    private final Routine routine;
    private final Assembler code;

    Statements(Routine routine) {
        this.routine = routine;
        code = routine.code;
    }

    void functionBody() {
        Body body = routine.body;
        List<Statement> statements = body.statements();
        int last = statements.size() - 1;
        if (body.shortForm() && last >= 0 && statements.get(last) instanceof Statement.Evaluate result) {
            all(statements.subList(0, last));
            routine.line(result.range());
            routine.jumps.returnResult(result.expression());
        } else {
            ControlFlow.check(routine);
            all(statements);
            routine.jumps.returnAtEnd();
        }
    }

    private void all(List<Statement> statements) {
        for (Statement statement : statements) {
            generate(statement);
        }
    }

    void generate(Statement statement) {
        if (!code.isReachable() && hasCode(statement)) {
            code.assumeReachable();
        }
        if (statement instanceof Statement.Evaluate evaluate) {
            routine.line(statement.range());
            routine.expressions.discard(evaluate.expression());
        } else if (statement instanceof Statement.Return result) {
            routine.jumps.returnFrom(result);
        } else if (statement instanceof Statement.If choice) {
            ifStatement(choice);
        } else if (statement instanceof Statement.Block block) {
            routine.variables.enterScope(routine.bindings.declaredIn(block));
            all(block.statements());
            routine.variables.leaveScope();
        } else if (statement instanceof Statement.Locals locals) {
            routine.line(statement.range());
            for (Statement.Variable variable : locals.variables()) {
                initialize(variable);
            }
        } else {
            generateRarer(statement);
        }
    }

    private static boolean hasCode(Statement statement) {
        if (statement instanceof Statement.Locals locals) {
            return locals.variables().stream().anyMatch(variable -> variable.initializer() != null);
        }
        return !(statement instanceof Statement.Empty || statement instanceof Statement.Block);
    }

    private void generateRarer(Statement statement) {
        if (statement instanceof Statement.For loop) {
            new Loop(routine).generate(loop);
        } else if (statement instanceof Statement.While loop) {
            new Loop(routine).generate(loop);
        } else if (statement instanceof Statement.DoWhile loop) {
            new Loop(routine).generate(loop);
        } else if (statement instanceof Statement.Switch choice) {
            switchStatement(choice);
        } else if (statement instanceof Statement.Try attempt) {
            tryStatement(attempt);
        } else if (statement instanceof Statement.Throw thrown) {
            routine.line(statement.range());
            routine.expressions.push(thrown.exception());
            code.op(Opcode.THROW);
        } else if (statement instanceof Statement.Break jump) {
            routine.jumps.leave(jump.label(), false, jump.range());
        } else if (statement instanceof Statement.Continue jump) {
            routine.jumps.leave(jump.label(), true, jump.range());
        } else if (statement instanceof Statement.Goto jump) {
            routine.jumps.goTo(jump);
        } else if (statement instanceof Statement.Labeled labeled) {
            routine.jumps.labeled(labeled);
        }
    }

    /** A variable without an initializer is not reset: in a loop it keeps its last value, as with t3make. */
    void initialize(Statement.Variable variable) {
        if (variable.initializer() != null) {
            routine.assignments.initialize(routine.bindings.declaredBy(variable.name()), variable.initializer());
        }
    }

    /** A branch that a constant rules out is not compiled, so that {@code defined()} can guard undefined names. */
    private void ifStatement(Statement.If choice) {
        Constant constant = routine.folder.fold(choice.condition());
        if (constant != null && !routine.bindings.labelHolders.contains(choice)) {
            Statement live = ConstantOperators.isTrue(constant) ? choice.then() : choice.otherwise();
            if (live != null) {
                generate(live);
            }

            return;
        }
        Label otherwise = new Label();
        routine.line(choice.range());
        routine.conditions.jumpIf(choice.condition(), false, otherwise);
        generate(choice.then());
        if (choice.otherwise() == null) {
            code.place(otherwise);
        } else {
            Label done = new Label();
            code.goTo(done);
            code.place(otherwise);
            generate(choice.otherwise());
            code.place(done);
        }
    }

    private void switchStatement(Statement.Switch choice) {
        Label done = new Label();
        routine.line(choice.range());
        routine.expressions.push(choice.value());
        List<Label> sections = dispatch(choice.cases(), done);
        routine.variables.enterScope(routine.bindings.declaredIn(choice));
        routine.jumps.enter(new Jumps.Breakable(done, null));
        for (int i = 0; i < sections.size(); i++) {
            code.place(sections.get(i));
            all(choice.cases().get(i).statements());
        }
        routine.jumps.exit();
        routine.variables.leaveScope();
        code.place(done);
    }

    /** Pops a value and jumps to its section. Returns where each section is to start. */
    private List<Label> dispatch(List<Statement.Case> cases, Label done) {
        List<Label> sections = new ArrayList<>();
        List<Constant> values = new ArrayList<>();
        List<Label> targets = new ArrayList<>();
        Label otherwise = done;
        for (Statement.Case section : cases) {
            Label start = new Label();
            sections.add(start);
            if (section.value() == null) {
                otherwise = start;
            } else {
                values.add(caseValue(section.value()));
                targets.add(start);
            }
        }
        if (routine.environment.selfContained()) {
            // A case table cannot hold a string or a list that is not in the constant pool.
            int slot = routine.variables.newSlot();
            code.setLocal(slot);
            for (int i = 0; i < values.size(); i++) {
                code.getLocal(slot);
                routine.constants.push(values.get(i));
                code.jump(Opcode.JE, targets.get(i));
            }
            code.jump(Opcode.JMP, otherwise);
        } else {
            routine.constants.dispatch(values, targets, otherwise);
        }
        return sections;
    }

    private Constant caseValue(Expression value) {
        Constant constant = routine.folder.fold(value);
        if (constant != null) {
            return constant;
        }
        boolean reported = value instanceof Expression.Invalid
                || routine.displayedStrings.refuseOutright(value)
                || (value instanceof Expression.Identifier name
                        && routine.calls.isGlobal(name)
                        && routine.environment.require(new Name(name.name(), name.range())) == null);
        if (!reported) {
            routine.diagnostics.error(value.range(), "a case label must be a constant");
        }
        return Constant.NIL;
    }

    private void tryStatement(Statement.Try attempt) {
        Statement finalizer = attempt.finalizer();
        Label subroutine = finalizer == null ? null : new Label();
        Label done = new Label();
        if (subroutine != null) {
            routine.jumps.enter(new Jumps.Protected(attempt, subroutine));
        }
        // A handler is found by a call's return address, so a call just outside the range must not end at its start.
        code.op(Opcode.NOP);
        int start = code.offset();
        generate(attempt.body());
        leaveProtected(subroutine, done);
        int end = code.offset();
        for (Statement.Catch clause : attempt.catches()) {
            List<Local> caught = routine.bindings.declaredIn(clause);
            routine.method.addHandler(start, end, routine.calls.requireExceptionClass(clause.exceptionClass()));
            routine.variables.enterScope(caught);
            routine.line(clause.range());
            routine.variables.store(caught.get(0));
            generate(clause.body());
            routine.variables.leaveScope();
            leaveProtected(subroutine, done);
        }
        boolean resumes = true;
        if (finalizer != null && subroutine != null) {
            routine.jumps.exit();
            resumes = finallyClause(finalizer, start, subroutine);
        }
        code.place(done);
        if (!resumes) {
            code.op(Opcode.RETNIL); // Never run, but the jumps to here need an instruction to land on.
        }
    }

    /** Always writes something, so that the address after the last call or throw is still within the range. */
    private void leaveProtected(@Nullable Label subroutine, Label done) {
        if (!code.isReachable()) {
            code.op(Opcode.NOP);
        } else if (subroutine != null) {
            code.jump(Opcode.LJSR, subroutine);
        }
        code.goTo(done);
    }

    /** Returns whether control can come back from the clause. */
    private boolean finallyClause(Statement finalizer, int start, Label subroutine) {
        int exception = routine.variables.newSlot();
        int returnAddress = routine.variables.newSlot();
        routine.method.addHandler(start, code.offset(), null);
        code.setLocal(exception);
        code.jump(Opcode.LJSR, subroutine);
        code.getLocal(exception);
        code.op(Opcode.THROW);

        code.place(subroutine);
        code.adjust(1).setLocal(returnAddress);
        routine.jumps.enter(new Jumps.Finalizer(finalizer));
        generate(finalizer);
        routine.jumps.exit();
        boolean resumes = code.isReachable();
        code.op(Opcode.LRET).int16(returnAddress);
        return resumes;
    }
}
