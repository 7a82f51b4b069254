package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.ForClause;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.image.Opcode;

/**
 * Generates one loop. A debugger stops on its line on entry and then once for each round, where the step and the next
 * test are made.
 */
final class Loop {
    private final Routine routine;
    private final Assembler code;
    private final Label top = new Label();
    private final Label next = new Label();
    private final Label done = new Label();

    /** The state of an {@code in} clause. */
    private interface Iteration {
        /** Leaves the loop if there is nothing left, and otherwise readies the variable. */
        void test();

        void step();
    }

    /** A value that is evaluated once, before the loop: an integer constant, or else the local that holds it. */
    private record Saved(Constant.@Nullable Int constant, int slot) {
        void push(Assembler code) {
            if (constant == null) {
                code.getLocal(slot);
            } else {
                code.pushInt(constant.value());
            }
        }
    }

    Loop(Routine routine) {
        this.routine = routine;
        code = routine.code;
    }

    void generate(Statement.While loop) {
        routine.line(loop.range());
        code.place(top);
        routine.conditions.jumpIf(loop.condition(), false, done);
        body(loop.body());
        code.goTo(top);
        code.place(done);
    }

    void generate(Statement.DoWhile loop) {
        code.place(top);
        body(loop.body());
        routine.line(loop.condition().range());
        routine.conditions.jumpIf(loop.condition(), true, top);
        code.place(done);
    }

    void generate(Statement.For loop) {
        routine.variables.enterScope(routine.bindings.declaredIn(loop));
        routine.line(loop.range());
        int start = code.offset();
        List<Iteration> iterations = begin(loop.clauses());
        if (code.offset() == start && routine.environment.debug()) {
            code.op(Opcode.NOP); // Or each round would come back to the statement's start, and stop twice.
        }
        code.place(top);
        for (Iteration iteration : iterations) {
            iteration.test();
        }
        if (loop.condition() != null) {
            routine.conditions.jumpIf(loop.condition(), false, done);
        }
        body(loop.body());
        routine.line(loop.range());
        if (loop.update() != null) {
            routine.expressions.discard(loop.update());
        }
        for (Iteration iteration : iterations) {
            iteration.step();
        }
        code.jump(Opcode.JMP, top);
        routine.variables.leaveScope();
        code.place(done);
    }

    private void body(Statement body) {
        routine.jumps.enter(new Jumps.Breakable(done, next));
        routine.statements.generate(body);
        routine.jumps.exit();
        code.place(next);
    }

    private List<Iteration> begin(List<ForClause> clauses) {
        List<Iteration> iterations = new ArrayList<>();
        for (ForClause clause : clauses) {
            if (clause instanceof ForClause.Declare declaration) {
                routine.statements.initialize(declaration.variable());
            } else if (clause instanceof ForClause.Evaluate evaluate) {
                routine.expressions.discard(evaluate.expression());
            } else if (clause instanceof ForClause.InCollection in) {
                iterations.add(new OverCollection(in));
            } else if (clause instanceof ForClause.InRange in) {
                iterations.add(new OverRange(in));
            }
        }
        return iterations;
    }

    private Saved save(Expression expression) {
        if (routine.folder.fold(expression) instanceof Constant.Int constant) {
            return new Saved(constant, -1);
        }
        int slot = routine.variables.newSlot();
        routine.expressions.push(expression);
        code.setLocal(slot);
        return new Saved(null, slot);
    }

    private final class OverCollection implements Iteration {
        private final Target target;
        private final int iterator = routine.variables.newSlot();

        OverCollection(ForClause.InCollection in) {
            target = routine.assignments.targetOf(in.target());
            routine.expressions.push(in.collection());
            SourceRange range = in.collection().range();
            code.op(Opcode.GETPROP).reference(routine.environment.systemProperty("createIterator", range));
            code.setLocalFromR0(iterator);
        }

        @Override
        public void test() {
            code.op(Opcode.ITERNEXT).int16(iterator).offsetTo(done);
            code.adjust(1);
            target.store();
        }

        @Override
        public void step() {}
    }

    private final class OverRange implements Iteration {
        private final Expression variable;
        private final Target target;
        private final Saved limit;
        private final Saved stride;

        OverRange(ForClause.InRange in) {
            variable = in.target();
            target = routine.assignments.targetOf(variable);
            routine.expressions.push(in.from());
            target.store();
            limit = save(in.to());
            stride = in.step() == null ? new Saved(new Constant.Int(1), -1) : save(in.step());
        }

        @Override
        public void test() {
            routine.expressions.push(variable);
            limit.push(code);
            if (stride.constant() != null) {
                code.jump(stride.constant().value() < 0 ? Opcode.JLT : Opcode.JGT, done);
                return;
            }
            Label upward = new Label();
            stride.push(code);
            code.pushInt(0);
            code.jump(Opcode.JGE, upward);
            code.op(Opcode.SWAP).place(upward);
            code.jump(Opcode.JGT, done);
        }

        @Override
        public void step() {
            int slot = Variables.plainSlot(routine.bindings.localOf(variable));
            if (slot >= 0 && stride.constant() != null) {
                routine.assignments.addConstant(slot, stride.constant().value());
            } else {
                target.load();
                stride.push(code);
                code.op(Opcode.ADD);
                target.storeLoaded();
            }
        }
    }
}
