package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.ForClause;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.compiler.syntax.TemplateValue;

/**
 * Matches identifiers to local variables before any code is written, since where a variable is kept depends on whether a
 * later closure uses it. Also finds labels.
 */
final class Binder {
    private final Diagnostics diagnostics;
    private final @Nullable String probe;
    private final Bindings bindings = new Bindings();
    private final Map<String, Local> visible = new HashMap<>();
    private List<Local> scope = new ArrayList<>();
    private List<Statement> surroundings = new ArrayList<>();
    private Map<String, Bindings.Destination> labels = new HashMap<>();
    private int labelCount;
    private int declared;
    private int nesting = -1;
    private boolean inClosure;

    private Binder(Diagnostics diagnostics, @Nullable String probe) {
        this.diagnostics = diagnostics;
        this.probe = probe;
    }

    static Bindings bind(Body body, Diagnostics diagnostics) {
        return bind(body, diagnostics, null);
    }

    /** Also notes the variables that are in scope where the name {@code probe} is used. */
    static Bindings bind(Body body, Diagnostics diagnostics, @Nullable String probe) {
        Binder binder = new Binder(diagnostics, probe);
        binder.function(body);
        return binder.bindings;
    }

    private void function(Body body) {
        List<Statement> outerSurroundings = surroundings;
        Map<String, Bindings.Destination> outerLabels = labels;
        int outerLabelCount = labelCount;
        surroundings = new ArrayList<>();
        labels = new LinkedHashMap<>();
        nesting++;
        List<Local> outer = enterScope();
        parameters(body.parameters());
        statements(body.statements());
        leaveScope(body.node(), outer);
        nesting--;
        if (!labels.isEmpty()) {
            bindings.labels.put(body.node(), labels);
        }
        surroundings = outerSurroundings;
        labels = outerLabels;
        labelCount = outerLabelCount;
    }

    private void parameters(Parameters parameters) {
        for (Parameter parameter : parameters.list()) {
            declareParameter(parameter.name());
        }
        if (parameters.rest() != null) {
            declareParameter(parameters.rest());
        }
        for (Parameter parameter : parameters.list()) {
            expression(parameter.defaultValue());
        }
    }

    private List<Local> enterScope() {
        List<Local> outer = scope;
        scope = new ArrayList<>();
        return outer;
    }

    private void leaveScope(Object node, List<Local> outer) {

        for (int i = scope.size() - 1; i >= 0; i--) {
            Local local = scope.get(i);
            if (local.hidden == null) {
                visible.remove(local.name);
            } else {
                visible.put(local.name, local.hidden);
            }
        }
        if (!scope.isEmpty()) {
            bindings.scopes.put(node, scope);
        }
        scope = outer;
    }

    private Local declare(String name, SourceRange range) {
        Local local = new Local(name, range, nesting);
        local.ordinal = declared++;
        local.hidden = visible.put(name, local);
        if (local.hidden != null && scope.contains(local.hidden)) {
            diagnostics.error(range, "local variable '" + name + "' is already defined in this block");
        }
        scope.add(local);
        return local;
    }

    private void declareParameter(Name name) {
        declare(name.text(), name.range()).given = true;
    }

    /** The author is free to ignore a caught exception, but not to hide it. */
    private void declareCaught(Statement.Catch clause) {
        Local caught = declare(clause.variable().text(), clause.variable().range());
        caught.read = true;
        caught.assigned = true;
        if (clause.body() instanceof Statement.Block block) {
            for (Statement statement : block.statements()) {
                if (statement instanceof Statement.Locals locals) {
                    for (Statement.Variable variable : locals.variables()) {
                        if (variable.name().text().equals(caught.name)) {
                            diagnostics.error(
                                    variable.name().range(),
                                    "'" + caught.name + "' already names the exception that is caught here");
                        }
                    }
                }
            }
        }
    }

    private void variable(Statement.Variable variable) {
        Local local = declare(variable.name().text(), variable.name().range());
        bindings.variables.put(variable.name(), local);
        local.assigned = variable.initializer() != null;
        expression(variable.initializer());
    }

    private void statements(List<Statement> statements) {
        for (Statement statement : statements) {
            statement(statement);
        }
    }

    private void statement(@Nullable Statement statement) {
        int labelsBefore = labelCount;
        if (statement instanceof Statement.Evaluate evaluate) {
            expression(evaluate.expression());
        } else if (statement instanceof Statement.Return result) {
            expression(result.value());
        } else if (statement instanceof Statement.If choice) {
            expression(choice.condition());
            statement(choice.then());
            statement(choice.otherwise());
        } else if (statement instanceof Statement.Block block) {
            List<Local> outer = enterScope();
            statements(block.statements());
            leaveScope(block, outer);
        } else if (statement instanceof Statement.Locals locals) {
            for (Statement.Variable variable : locals.variables()) {
                variable(variable);
            }
        } else if (statement instanceof Statement.For loop) {
            forLoop(loop);
        } else if (statement instanceof Statement.While loop) {
            expression(loop.condition());
            statement(loop.body());
        } else if (statement instanceof Statement.DoWhile loop) {
            statement(loop.body());
            expression(loop.condition());
        } else if (statement instanceof Statement.Switch choice) {
            switchStatement(choice);
        } else if (statement instanceof Statement.Throw thrown) {
            expression(thrown.exception());
        } else if (statement instanceof Statement.Try attempt) {
            tryStatement(attempt);
        } else if (statement instanceof Statement.Labeled labeled) {
            label(labeled.label());
            statement(labeled.body());
        }
        if (statement != null && labelCount != labelsBefore) {
            bindings.labelHolders.add(statement);
        }
    }

    private void label(Name name) {
        labelCount++;
        if (labels.putIfAbsent(name.text(), new Bindings.Destination(name, List.copyOf(surroundings))) != null) {
            diagnostics.error(name.range(), "label '" + name.text() + "' is already defined in this function");
        }
    }

    private void forLoop(Statement.For loop) {
        List<Local> outer = enterScope();
        for (ForClause clause : loop.clauses()) {
            if (clause instanceof ForClause.Declare declaration) {
                variable(declaration.variable());
            } else if (clause instanceof ForClause.Evaluate evaluate) {
                expression(evaluate.expression());
            } else if (clause instanceof ForClause.InCollection in) {
                loopVariable(in.target(), in.declares(), false);
                expression(in.collection());
            } else if (clause instanceof ForClause.InRange in) {
                loopVariable(in.target(), in.declares(), true);
                expression(in.from());
                expression(in.to());
                expression(in.step());
            }
        }
        expression(loop.condition());
        expression(loop.update());
        statement(loop.body());
        leaveScope(loop, outer);
    }

    private void loopVariable(Expression target, boolean declares, boolean reads) {
        if (declares && target instanceof Expression.Identifier identifier) {
            declare(identifier.name(), identifier.range());
        }
        target(target, reads);
    }

    private void switchStatement(Statement.Switch choice) {
        expression(choice.value());
        List<Local> outer = enterScope();
        for (Statement.Case section : choice.cases()) {
            expression(section.value());
            statements(section.statements());
        }
        leaveScope(choice, outer);
    }

    private void tryStatement(Statement.Try attempt) {
        Statement finalizer = attempt.finalizer();
        if (finalizer != null) {
            surroundings.add(attempt);
        }
        statement(attempt.body());
        for (Statement.Catch clause : attempt.catches()) {
            List<Local> outer = enterScope();
            declareCaught(clause);
            statement(clause.body());
            leaveScope(clause, outer);
        }
        if (finalizer != null) {
            surroundings.set(surroundings.size() - 1, finalizer);
            statement(finalizer);
            surroundings.remove(surroundings.size() - 1);
        }
    }

    private void target(Expression target, boolean reads) {
        if (target instanceof Expression.Identifier identifier) {
            use(identifier, reads, true);
        } else if (target instanceof Expression.Index element) {
            // A list is changed by storing a new one in the variable.
            target(element.target(), true);
            expression(element.index());
        } else {
            expression(target);
        }
    }

    private void use(Expression.Identifier identifier, boolean reads, boolean assigns) {
        Local local = visible.get(identifier.name());
        if (local != null) {
            bindings.variables.put(identifier, local);
            local.read |= reads;
            local.assigned |= assigns;
            local.captured |= local.nesting != nesting;
        } else if (identifier.name().equals(probe)) {
            bindings.visibleAtProbe = List.copyOf(visible.values());
        }
    }

    private void expression(@Nullable Expression expression) {
        if (expression instanceof Expression.Identifier identifier) {
            use(identifier, true, false);
            bindings.closureLooksOutward |= inClosure && !visible.containsKey(identifier.name());
        } else if (expression instanceof Expression.PropertyAccess access) {
            expression(access.target());
            message(access.property(), access.arguments());
        } else if (expression instanceof Expression.Call call) {
            expression(call.callee());
            message(null, call.arguments());
        } else if (expression instanceof Expression.Binary binary) {
            expression(binary.left());
            expression(binary.right());
        } else if (expression instanceof Expression.Assignment assignment) {
            target(assignment.target(), assignment.operator() != null);
            expression(assignment.value());
        } else if (expression != null) {
            rarerExpression(expression);
        }
    }

    private void rarerExpression(Expression expression) {
        bindings.closureLooksOutward |= inClosure
                && (expression instanceof Expression.Context
                        || expression instanceof Expression.DisplayString
                        || expression instanceof Expression.New
                        || expression instanceof Expression.Inherited
                        || expression instanceof Expression.Delegated);
        if (expression instanceof Expression.Unary unary) {
            expression(unary.operand());
        } else if (expression instanceof Expression.Interpolation text) {
            expressions(text.parts());
        } else if (expression instanceof Expression.Index element) {
            expression(element.target());
            expression(element.index());
        } else if (expression instanceof Expression.ListLiteral list) {
            expressions(list.elements());
        } else if (expression instanceof Expression.Conditional conditional) {
            expression(conditional.condition());
            expression(conditional.whenTrue());
            expression(conditional.whenFalse());
        } else if (expression instanceof Expression.Increment increment) {
            target(increment.target(), true);
        } else if (expression instanceof Expression.AnonymousFunction closure) {
            boolean wasInClosure = inClosure;
            inClosure |= nesting == 0 && !closure.isMethod();
            function(Body.of(closure.code(), closure.shortForm()));
            inClosure = wasInClosure;
        } else if (expression instanceof Expression.New creation) {
            message(null, creation.arguments());
        } else if (expression instanceof Expression.Inherited call) {
            message(call.property(), call.arguments());
        } else if (expression instanceof Expression.InheritedMultiMethod call) {
            message(null, call.arguments());
        } else if (expression instanceof Expression.Delegated call) {
            expression(call.target());
            message(call.property(), call.arguments());
        } else if (expression instanceof Expression.IsIn test) {
            expression(test.value());
            expressions(test.candidates());
        } else if (expression instanceof Expression.OneOf oneOf) {
            expressions(oneOf.choices());
        } else if (expression instanceof Expression.LookupTableLiteral table) {
            expressions(table.keys());
            expressions(table.values());
            expression(table.defaultValue());
        } else if (expression instanceof Expression.InlineObject object) {
            object(object.body());
        }
    }

    private void expressions(List<Expression> expressions) {
        for (Expression expression : expressions) {
            expression(expression);
        }
    }

    private void message(@Nullable Selector selector, List<Argument> arguments) {
        if (selector instanceof Selector.Computed computed) {
            expression(computed.pointer());
        }
        for (Argument argument : arguments) {
            expression(argument.value());
        }
    }

    private void object(ObjectBody body) {
        for (TemplateValue value : body.templateValues()) {
            function(Body.of(value.value()));
        }
        for (Member member : body.members()) {
            if (member instanceof Member.Value property && property.isStatic()) {
                expression(property.value());
            } else if (member instanceof Member.Value property) {
                function(Body.of(property.value()));
            } else if (member instanceof Member.Method method) {
                function(Body.of(method.code(), false));
            } else if (member instanceof Member.NestedObject nested) {
                object(nested.body());
            }
        }
    }
}
