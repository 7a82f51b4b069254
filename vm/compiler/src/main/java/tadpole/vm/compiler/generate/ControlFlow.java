package tadpole.vm.compiler.generate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.ForClause;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;

/** Follows the paths through one routine, to warn of code that cannot run and of a result that only some paths give. */
final class ControlFlow {
    /** Whether control gets to a place. */
    private enum Reach {
        NEVER,
        /** No warning may rest on it: another build may differ, or t3make sees no path there. */
        DOUBTFUL,
        SURELY;

        Reach or(Reach other) {
            return compareTo(other) >= 0 ? this : other;
        }

        Reach and(Reach other) {
            return compareTo(other) <= 0 ? this : other;
        }
    }

    /** How control gets to the jumps that leave or repeat one statement. */
    private static final class Exits {
        Reach breaks = Reach.NEVER;
        Reach continues = Reach.NEVER;
    }

    private final Routine routine;
    private final Deque<Exits> breakable = new ArrayDeque<>();
    private final Deque<Exits> loops = new ArrayDeque<>();
    private final Map<String, Exits> labeled = new HashMap<>();

    /** The most that a jump or return can count for, which a {@code finally} clause that never ends lowers. */
    private Reach ceiling = Reach.SURELY;

    private boolean returnsValue;
    private @Nullable SourceRange bareReturn;

    private ControlFlow(Routine routine) {
        this.routine = routine;
    }

    static void check(Routine routine) {
        ControlFlow flow = new ControlFlow(routine);
        Reach end = flow.after(routine.body.statements(), Reach.SURELY);
        if (flow.returnsValue && flow.bareReturn != null) {
            flow.warn(
                    DiagnosticKind.MIXED_RETURNS,
                    flow.bareReturn,
                    "this 'return' gives no value, but another one here does");
        } else if (flow.returnsValue && end == Reach.SURELY) {
            flow.warn(
                    DiagnosticKind.ENDS_WITHOUT_VALUE,
                    routine.body.end(),
                    "this code returns a value, but can also end without one");
        }
    }

    /** One warning covers a run of dead statements, up to the next label. */
    private Reach after(List<Statement> statements, Reach start) {
        Reach reach = start;
        boolean warned = false;
        for (Statement statement : statements) {
            if (reach == Reach.SURELY || startsWithLabel(statement)) {
                reach = after(statement, Reach.SURELY);
                warned = false;
            } else if (routine.bindings.labelHolders.contains(statement)) {
                reach = Reach.DOUBTFUL;
            } else if (reach == Reach.DOUBTFUL) {
                reach = after(statement, reach).or(Reach.DOUBTFUL);
            } else if (!warned && hasCode(statement)) {
                warn(DiagnosticKind.UNREACHABLE, statement.range(), "this statement can never be reached");
                warned = true;
            }
        }
        return reach;
    }

    private static boolean startsWithLabel(Statement statement) {
        return statement instanceof Statement.Labeled
                || (statement instanceof Statement.Block block
                        && !block.statements().isEmpty()
                        && startsWithLabel(block.statements().get(0)));
    }

    private static boolean hasCode(Statement statement) {
        if (statement instanceof Statement.Locals locals) {
            return locals.variables().stream().anyMatch(variable -> variable.initializer() != null);
        } else if (statement instanceof Statement.Block block) {
            return block.statements().stream().anyMatch(ControlFlow::hasCode);
        }
        return !(statement instanceof Statement.Empty);
    }

    private Reach after(@Nullable Statement statement, Reach start) {
        if (statement instanceof Statement.Block block) {
            return after(block.statements(), start);
        } else if (statement instanceof Statement.If choice) {
            return afterIf(choice, start);
        } else if (statement instanceof Statement.For loop) {
            return afterFor(loop, start);
        } else if (statement instanceof Statement.While loop) {
            return afterLoop(loop.condition(), loop.body(), DiagnosticKind.WHILE_NEVER_RUNS, start);
        } else if (statement instanceof Statement.DoWhile loop) {
            return afterDo(loop, start);
        } else if (statement instanceof Statement.Switch choice) {
            return afterSwitch(choice, start);
        } else if (statement instanceof Statement.Try attempt) {
            return afterTry(attempt, start);
        } else if (statement instanceof Statement.Labeled named) {
            Exits exits = new Exits();
            labeled.put(named.label().text(), exits);
            return after(named.body(), start).or(exits.breaks);
        }
        return leaves(statement, start.and(ceiling)) ? Reach.NEVER : start;
    }

    /** Whether it is a statement from which control goes elsewhere. Notes where. */
    private boolean leaves(@Nullable Statement statement, Reach reach) {
        if (statement instanceof Statement.Return result) {
            if (reach == Reach.SURELY && result.value() == null) {
                bareReturn = result.range();
            } else if (reach == Reach.SURELY) {
                returnsValue = true;
            }
        } else if (statement instanceof Statement.Break jump) {
            Name label = jump.label();
            Exits exits = label == null ? breakable.peek() : labeled.get(label.text());
            if (exits != null) {
                exits.breaks = exits.breaks.or(reach);
            }
        } else if (statement instanceof Statement.Continue jump) {
            for (Exits exits : loops) {
                exits.continues = Reach.DOUBTFUL;
                if (jump.label() == null) {
                    break;
                }
            }
        } else {
            return statement instanceof Statement.Throw || statement instanceof Statement.Goto;
        }
        return true;
    }

    private Reach afterIf(Statement.If choice, Reach start) {
        Constant constant = routine.folder.fold(choice.condition());
        if (constant == null) {
            return after(choice.then(), start).or(after(choice.otherwise(), start));
        }
        boolean holds = ConstantOperators.isTrue(constant);
        Statement otherwise = choice.otherwise();
        boolean hasElse = otherwise != null && !(otherwise instanceof Statement.Empty);
        boolean mistaken = looksMistaken(choice.condition());
        SourceRange range = choice.condition().range();
        if (mistaken && !holds) {
            warn(DiagnosticKind.IF_ALWAYS_FALSE, range, "this condition is never true, so its statement never runs");
        } else if (mistaken && hasElse) {
            warn(DiagnosticKind.IF_ALWAYS_TRUE, range, "this condition is always true, so its 'else' never runs");
        }
        Statement dead = holds ? otherwise : choice.then();
        Reach end = after(holds ? choice.then() : otherwise, start);
        // 'if (true) return;' is a deliberate way to switch off what follows.
        return !isFixed(choice.condition()) || dead == null || routine.bindings.labelHolders.contains(dead)
                ? end.or(Reach.DOUBTFUL)
                : end;
    }

    /** Whether a constant is made of literals alone, so that it is the same in every build. */
    private static boolean isFixed(Expression constant) {
        return allOperands(constant, ControlFlow::isLiteral);
    }

    /** Whether it also names objects or functions, as when a call lacks its parentheses. */
    private boolean looksMistaken(Expression constant) {
        return allOperands(
                constant,
                operand -> isLiteral(operand)
                        || (operand instanceof Expression.Identifier name && isObjectOrFunction(name)));
    }

    private boolean isObjectOrFunction(Expression.Identifier name) {
        Symbol symbol = routine.environment.globals().find(name.name());
        return symbol instanceof Symbol.StaticObject || symbol instanceof Symbol.Function;
    }

    private static boolean isLiteral(Expression operand) {
        return operand instanceof Expression.NilLiteral
                || operand instanceof Expression.TrueLiteral
                || operand instanceof Expression.IntegerLiteral
                || operand instanceof Expression.BigNumberLiteral
                || operand instanceof Expression.StringLiteral;
    }

    private static boolean allOperands(Expression constant, Predicate<Expression> test) {
        if (constant instanceof Expression.Unary unary) {
            return allOperands(unary.operand(), test);
        } else if (constant instanceof Expression.Binary binary) {
            return allOperands(binary.left(), test) && allOperands(binary.right(), test);
        }
        return test.test(constant);
    }

    private Reach afterFor(Statement.For loop, Reach start) {
        Reach end = afterLoop(loop.condition(), loop.body(), DiagnosticKind.FOR_NEVER_RUNS, start);
        for (ForClause clause : loop.clauses()) {
            if (clause instanceof ForClause.InCollection || clause instanceof ForClause.InRange) {
                return start;
            }
        }
        return end;
    }

    private Reach afterLoop(@Nullable Expression condition, Statement body, DiagnosticKind neverRuns, Reach start) {
        Constant constant = condition == null ? Constant.TRUE : routine.folder.fold(condition);
        boolean isFalse = constant != null && !ConstantOperators.isTrue(constant);
        boolean mayDiffer = condition != null && !isFixed(condition);
        boolean isMistake = isFalse && !mayDiffer && start == Reach.SURELY;
        if (isMistake && condition != null && hasCode(body) && !startsWithLabel(body)) {
            warn(neverRuns, condition.range(), "this condition is never true, so the loop never runs");
        }
        Exits exits = new Exits();
        afterRound(body, exits, isFalse ? Reach.DOUBTFUL : start);
        return constant == null || isFalse ? start : exits.breaks.or(mayDiffer ? Reach.DOUBTFUL : Reach.NEVER);
    }

    private Reach afterDo(Statement.DoWhile loop, Reach start) {
        Exits exits = new Exits();
        Reach test = afterRound(loop.body(), exits, start).or(exits.continues);
        Constant constant = routine.folder.fold(loop.condition());
        if (constant == null || !ConstantOperators.isTrue(constant)) {
            return exits.breaks.or(test);
        }
        return exits.breaks.or(isFixed(loop.condition()) ? Reach.NEVER : test.and(Reach.DOUBTFUL));
    }

    private Reach afterRound(Statement body, Exits exits, Reach start) {
        breakable.push(exits);
        loops.push(exits);
        Reach end = after(body, start);
        loops.pop();
        breakable.pop();
        return end;
    }

    private Reach afterSwitch(Statement.Switch choice, Reach start) {
        Exits exits = new Exits();
        breakable.push(exits);
        Reach end = start;
        boolean hasDefault = false;
        for (Statement.Case section : choice.cases()) {
            hasDefault |= section.value() == null;
            end = after(section.statements(), start);
        }
        breakable.pop();
        return hasDefault ? end.or(exits.breaks) : start;
    }

    private Reach afterTry(Statement.Try attempt, Reach start) {
        Reach resumes = attempt.finalizer() == null ? Reach.SURELY : after(attempt.finalizer(), start);
        Reach outer = ceiling;
        ceiling = ceiling.and(resumes);
        Reach end = after(attempt.body(), start);
        for (Statement.Catch clause : attempt.catches()) {
            end = end.or(after(clause.body(), start));
        }
        ceiling = outer;
        return end.and(resumes);
    }

    private void warn(DiagnosticKind kind, SourceRange range, String message) {
        routine.diagnostics.warning(kind, range, message);
    }
}
