package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.image.Opcode;

/** Generates break, continue, goto and return, each of which runs the {@code finally} clauses that it passes. */
final class Jumps {
    /** A statement around the code being written. */
    sealed interface Enclosure {}

    /** A loop or, without a place to continue, a switch. */
    record Breakable(Label done, @Nullable Label next) implements Enclosure {}

    /** The body or a {@code catch} clause of a statement that has a {@code finally} clause. */
    record Protected(Statement.Try statement, Label subroutine) implements Enclosure {}

    /** A {@code finally} clause. */
    record Finalizer(Statement statement) implements Enclosure {}

    private record Named(String name, Label done) implements Enclosure {}

    private final Routine routine;
    private final Assembler code;
    private final Map<String, Bindings.Destination> labels;

    /** Outermost first. */
    private final List<Enclosure> enclosures = new ArrayList<>();

    Jumps(Routine routine) {
        this.routine = routine;
        code = routine.code;
        labels = routine.bindings.labels.getOrDefault(routine.body.node(), Map.of());
    }

    void enter(Enclosure enclosure) {
        enclosures.add(enclosure);
    }

    void exit() {
        enclosures.remove(enclosures.size() - 1);
    }

    void labeled(Statement.Labeled statement) {
        Label done = new Label();
        code.place(Objects.requireNonNull(labels.get(statement.label().text())).label);
        enter(new Named(statement.label().text(), done));
        routine.statements.generate(statement.body());
        exit();
        code.place(done);
    }

    void warnOfUnusedLabels() {
        for (Bindings.Destination destination : labels.values()) {
            if (!destination.used) {
                Name name = destination.name;
                routine.diagnostics.warning(
                        DiagnosticKind.LABEL_UNUSED, name.range(), "label '" + name.text() + "' is never used");
            }
        }
    }

    private Bindings.@Nullable Destination use(Name label) {
        Bindings.Destination destination = labels.get(label.text());
        if (destination == null) {
            routine.diagnostics.error(
                    label.range(),
                    "this function has no label '" + label.text() + "'"
                            + Spelling.suggestion(label.text(), labels.keySet()));
        } else {
            destination.used = true;
        }
        return destination;
    }

    /** Ends a statement early, or just this round of a loop. */
    void leave(@Nullable Name label, boolean continues, SourceRange range) {
        if (label != null && use(label) == null) {
            return;
        }
        int level = label == null ? innermostBreakable(continues) : labeledLevel(label.text(), continues);
        if (level < 0) {
            String enclosure = continues ? "a loop" : label == null ? "a loop or a switch" : "a statement";
            routine.diagnostics.error(
                    range,
                    (continues ? "'continue'" : "'break'") + " must be inside " + enclosure
                            + (label == null ? "" : " labeled '" + label.text() + "'"));
            return;
        }
        routine.line(range);
        runFinalizers(level);
        if (enclosures.get(level) instanceof Breakable breakable) {
            code.jump(Opcode.JMP, continues ? Objects.requireNonNull(breakable.next()) : breakable.done());
        } else if (enclosures.get(level) instanceof Named named) {
            code.jump(Opcode.JMP, named.done());
        }
    }

    private int innermostBreakable(boolean loopOnly) {
        int level = enclosures.size() - 1;
        while (level >= 0 && !isBreakable(level, loopOnly)) {
            level--;
        }
        return level;
    }

    private boolean isBreakable(int level, boolean loopOnly) {
        return enclosures.get(level) instanceof Breakable breakable && (!loopOnly || breakable.next() != null);
    }

    /** The level of the labeled statement or, if it is to be continued, of the outermost loop in it; else -1. */
    private int labeledLevel(String name, boolean continues) {
        boolean inside = false;
        for (int level = 0; level < enclosures.size(); level++) {
            inside |=
                    enclosures.get(level) instanceof Named named && named.name().equals(name);
            if (inside && (!continues || isBreakable(level, true))) {
                return level;
            }
        }
        return -1;
    }

    void goTo(Statement.Goto jump) {
        Bindings.Destination destination = use(jump.label());
        if (destination == null) {
            return;
        }
        List<Statement> surroundings = destination.surroundings;
        int shared = 0;
        int level = 0;
        for (int i = 0; i < enclosures.size() && shared < surroundings.size(); i++) {
            if (isIn(enclosures.get(i), surroundings.get(shared))) {
                shared++;
                level = i + 1;
            }
        }
        if (!surroundings.subList(shared, surroundings.size()).stream().allMatch(Statement.Try.class::isInstance)) {
            routine.diagnostics.error(jump.range(), "'goto' cannot enter a 'finally' block");
        }
        routine.line(jump.range());
        runFinalizers(level);
        code.jump(Opcode.JMP, destination.label);
    }

    @SuppressWarnings("ReferenceEquality") // Two statements that read alike are still two statements.
    private static boolean isIn(Enclosure enclosure, Statement statement) {
        return (enclosure instanceof Protected guarded && guarded.statement() == statement)
                || (enclosure instanceof Finalizer finalizer && finalizer.statement() == statement);
    }

    /** Runs the {@code finally} clauses of the enclosures from this level inward, innermost first. */
    private void runFinalizers(int level) {
        for (int i = enclosures.size() - 1; i >= level; i--) {
            if (enclosures.get(i) instanceof Protected guarded) {
                code.jump(Opcode.LJSR, guarded.subroutine());
            }
        }
    }

    private boolean isProtected() {
        for (Enclosure enclosure : enclosures) {
            if (enclosure instanceof Protected) {
                return true;
            }
        }
        return false;
    }

    void returnFrom(Statement.Return statement) {
        routine.line(statement.range());
        Expression value = statement.value();
        if (value == null) {

            runFinalizers(0);
            returnNothing();
            return;
        }
        if (routine.role == Routine.Role.CONSTRUCTOR) {
            routine.diagnostics.error(statement.range(), "a constructor cannot return a value");
        }

        if (isProtected()) {
            int slot = routine.variables.newSlot();
            routine.expressions.push(value);
            code.setLocal(slot);
            runFinalizers(0);
            code.getLocal(slot);
            code.op(Opcode.RETVAL);
        } else if (value instanceof Expression.NilLiteral || value instanceof Expression.TrueLiteral) {
            code.op(value instanceof Expression.NilLiteral ? Opcode.RETNIL : Opcode.RETTRUE);
        } else {
            returnValue(routine.expressions.value(value));
        }
    }

    /** Ends a routine whose last expression gives its result. */
    void returnResult(Expression value) {
        switch (routine.role) {
            case ORDINARY -> returnValue(routine.expressions.evaluate(value));
            case CONSTRUCTOR -> {
                routine.expressions.discard(value);
                returnNothing();
            }
            case INITIALIZER -> {
                Name property = Objects.requireNonNull(routine.unit.property());
                routine.expressions.pushOrNil(value);
                code.op(Opcode.DUP).op(Opcode.SETPROPSELF).reference(new Constant.PropertyRef(property.text()));
                code.op(Opcode.RETVAL);
            }
        }
    }

    /** Ends a routine at its closing brace. */
    void returnAtEnd() {
        if (code.isReachable()) {
            routine.line(routine.body.end());
            returnNothing();
        }
    }

    private void returnValue(Result result) {
        code.op(
                switch (result) {
                    case STACK -> Opcode.RETVAL;
                    case R0 -> Opcode.RET;
                    case NOWHERE -> Opcode.RETNIL;
                });
    }

    private void returnNothing() {
        if (routine.role == Routine.Role.CONSTRUCTOR) {
            code.op(Opcode.PUSHSELF).op(Opcode.RETVAL);
        } else {
            code.op(Opcode.RETNIL);
        }
    }
}
