package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.ForClause;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.syntax.Statement;

/** Goes through code, and notes each name with what is done to it. The compiler's binder says which are local. */
final class MentionCollector {
    private final Map<SourceText, FileIndex> files;
    private final @Nullable String probe;
    private final BiFunction<Expression.InlineObject, Entity, Entity> inlineObjects;
    private final List<LocalVariables.Variable> visibleAtProbe = new ArrayList<>();
    private long constants;
    private boolean redeclaresVariable;

    /** @param inlineObjects declares an inline object that is met within an entity */
    MentionCollector(
            Map<SourceText, FileIndex> files,
            @Nullable String probe,
            BiFunction<Expression.InlineObject, Entity, Entity> inlineObjects) {
        this.files = files;
        this.probe = probe;
        this.inlineObjects = inlineObjects;
    }

    boolean redeclaresVariable() {
        return redeclaresVariable;
    }

    long constants() {
        return constants;
    }

    void constant(String text) {
        constants = constants * 1_000_003 + text.hashCode();
    }

    List<LocalVariables.Variable> visibleAtProbe() {
        return List.copyOf(visibleAtProbe);
    }

    void mention(@Nullable Name name, Mention.Access access, @Nullable Entity within) {
        if (name != null) {
            add(name, access, null, within, Mention.SELF, 0);
        }
    }

    private void add(
            Name name,
            Mention.Access access,
            LocalVariables.@Nullable Variable local,
            @Nullable Entity within,
            String receiver,
            int arguments) {
        FileIndex file = files.get(name.range().source());
        if (file != null) {
            file.add(new Mention(name.text(), file.document, name.range(), access, local, within, receiver, arguments));
        }
    }

    void routine(Code code, Entity within) {
        begin(LocalVariables.of(code, probe), within).code(code, false);
    }

    void propertyValue(Expression value, Entity within) {
        begin(LocalVariables.of(value, probe), within).expression(value, Mention.Access.RELAY);
    }

    private Walk begin(LocalVariables locals, Entity within) {
        redeclaresVariable |= locals.hasClash();
        visibleAtProbe.addAll(locals.visibleAtProbe());
        for (LocalVariables.Variable local : locals.all()) {
            add(new Name(local.name(), local.declaration()), Mention.Access.DECLARE, local, within, Mention.SELF, 0);
        }
        return new Walk(locals, within);
    }

    /** The way through one function, method or property value. */
    private final class Walk {
        private final LocalVariables locals;
        private final Entity within;

        /** The class of each variable that starts as a {@code new} object or a caught exception, by its declaration. */
        private final Map<SourceRange, String> classes = new HashMap<>();

        Walk(LocalVariables locals, Entity within) {
            this.locals = locals;
            this.within = within;
        }

        void code(Code code, boolean shortForm) {
            for (Parameter parameter : code.parameters().list()) {
                mention(parameter.type(), Mention.Access.NAME, within);
                read(parameter.defaultValue());
                if (parameter.named()) {
                    constant(parameter.name().text());
                }
            }
            for (Statement statement : code.body().statements()) {
                if (shortForm && statement instanceof Statement.Evaluate result) {
                    expression(result.expression(), Mention.Access.RELAY);
                } else {
                    statement(statement);
                }
            }
        }

        private void statement(@Nullable Statement statement) {
            if (statement instanceof Statement.Evaluate evaluate) {
                expression(evaluate.expression(), Mention.Access.RUN);
            } else if (statement instanceof Statement.Return result) {
                expression(result.value(), Mention.Access.RELAY);
            } else if (statement instanceof Statement.If choice) {
                read(choice.condition());
                statement(choice.then());
                statement(choice.otherwise());
            } else if (statement instanceof Statement.Block block) {
                block.statements().forEach(this::statement);
            } else if (statement instanceof Statement.Locals declared) {
                declared.variables().forEach(this::variable);
            } else if (statement instanceof Statement.For loop) {
                loop.clauses().forEach(this::clause);
                read(loop.condition());
                expression(loop.update(), Mention.Access.RUN);
                statement(loop.body());
            } else if (statement instanceof Statement.While loop) {
                read(loop.condition());
                statement(loop.body());
            } else if (statement instanceof Statement.DoWhile loop) {
                statement(loop.body());
                read(loop.condition());
            } else if (statement instanceof Statement.Switch choice) {
                read(choice.value());
                for (Statement.Case section : choice.cases()) {
                    read(section.value());
                    section.statements().forEach(this::statement);
                }
            } else if (statement instanceof Statement.Throw thrown) {
                read(thrown.exception());
            } else if (statement instanceof Statement.Try attempt) {
                statement(attempt.body());
                for (Statement.Catch clause : attempt.catches()) {
                    mention(clause.exceptionClass(), Mention.Access.NAME, within);
                    classes.put(
                            clause.variable().range(), clause.exceptionClass().text());
                    statement(clause.body());
                }
                statement(attempt.finalizer());
            } else if (statement instanceof Statement.Labeled labeled) {
                statement(labeled.body());
            }
        }

        private void variable(Statement.Variable variable) {
            if (variable.initializer() instanceof Expression.New creation) {
                classes.put(variable.name().range(), creation.className().text());
            }
            read(variable.initializer());
        }

        private void clause(ForClause clause) {
            if (clause instanceof ForClause.Declare declaration) {
                variable(declaration.variable());
            } else if (clause instanceof ForClause.Evaluate evaluate) {
                expression(evaluate.expression(), Mention.Access.RUN);
            } else if (clause instanceof ForClause.InCollection in) {
                expression(in.declares() ? null : in.target(), Mention.Access.WRITE);
                read(in.collection());
            } else if (clause instanceof ForClause.InRange in) {
                expression(in.declares() ? null : in.target(), Mention.Access.WRITE);
                read(in.from());
                read(in.to());
                read(in.step());
            }
        }

        private void read(@Nullable Expression expression) {
            expression(expression, Mention.Access.READ);
        }

        void expression(@Nullable Expression expression, Mention.Access access) {
            if (expression instanceof Expression.Identifier identifier) {
                identifier(identifier, access, 0);
            } else if (expression instanceof Expression.PropertyAccess property) {
                read(property.target());
                send(property.property(), receiver(property.target()), property.arguments(), access);
            } else if (expression instanceof Expression.Call call) {
                call(call, access);
            } else if (expression instanceof Expression.Binary binary) {
                boolean isComma = binary.operator() == BinaryOperator.COMMA;
                expression(binary.left(), isComma ? Mention.Access.RUN : Mention.Access.READ);
                expression(binary.right(), isComma ? access : Mention.Access.READ);
            } else if (expression instanceof Expression.Assignment assignment) {
                change(assignment.target(), assignment.operator() != null);
                read(assignment.value());
            } else if (expression instanceof Expression.Increment increment) {
                change(increment.target(), true);
            } else if (expression instanceof Expression.Conditional choice) {
                read(choice.condition());
                expression(choice.whenTrue(), access);
                expression(choice.whenFalse(), access);
            } else if (expression instanceof Expression.StringLiteral string) {
                constant(string.value());
            } else if (expression instanceof Expression.DisplayString string) {
                constant(string.text());
            } else if (expression instanceof Expression.Interpolation text) {
                text.parts()
                        .forEach(part ->
                                expression(part, text.displayed() ? Mention.Access.RELAY : Mention.Access.READ));
            } else if (expression instanceof Expression.OneOf oneOf) {
                oneOf.choices().forEach(choice -> expression(choice, access));
            } else if (expression != null) {
                operands(expression);
                special(expression, access);
            }
        }

        private void operands(Expression expression) {
            if (expression instanceof Expression.Unary unary) {
                read(unary.operand());
            } else if (expression instanceof Expression.Index element) {
                read(element.target());
                read(element.index());
            } else if (expression instanceof Expression.ListLiteral list) {
                list.elements().forEach(this::read);
            } else if (expression instanceof Expression.IsIn test) {
                read(test.value());
                test.candidates().forEach(this::read);
            } else if (expression instanceof Expression.LookupTableLiteral table) {
                table.keys().forEach(this::read);
                table.values().forEach(this::read);
                read(table.defaultValue());
            }
        }

        private void special(Expression expression, Mention.Access access) {
            if (expression instanceof Expression.AddressOf pointer) {
                add(pointer.name(), Mention.Access.POINTER, null, within, Mention.UNKNOWN, -1);
            } else if (expression instanceof Expression.Defined test) {
                mention(test.name(), Mention.Access.NAME, within);
            } else if (expression instanceof Expression.ObjectReference reference) {
                mention(reference.name(), Mention.Access.NAME, within);
            } else if (expression instanceof Expression.AnonymousFunction closure) {
                code(closure.code(), closure.shortForm());
            } else if (expression instanceof Expression.New creation) {
                add(creation.className(), Mention.Access.READ, null, within, Mention.SELF, count(creation.arguments()));
                arguments(creation.arguments(), Mention.UNKNOWN);
            } else if (expression instanceof Expression.Inherited call) {
                mention(call.superclass(), Mention.Access.NAME, within);
                Name superclass = call.superclass();
                passOn(
                        call.property(),
                        superclass == null ? Mention.SELF : superclass.text(),
                        call.arguments(),
                        call.range(),
                        access);
            } else if (expression instanceof Expression.Delegated call) {
                read(call.target());
                passOn(call.property(), receiver(call.target()), call.arguments(), call.range(), access);
            } else if (expression instanceof Expression.InheritedMultiMethod call) {
                call.types().forEach(type -> mention(type, Mention.Access.NAME, within));
                arguments(call.arguments(), Mention.UNKNOWN);
            } else if (expression instanceof Expression.InlineObject object) {
                inline(object.body(), inlineObjects.apply(object, within));
            }
        }

        private void inline(ObjectBody body, Entity object) {
            body.templateValues()
                    .forEach(value -> new Walk(locals, object).expression(value.value(), Mention.Access.RELAY));
            for (Member member : body.members()) {
                Entity declared =
                        Objects.requireNonNullElse(object.member(member.name().text()), object);
                var inner = new Walk(locals, declared);
                if (member instanceof Member.Method method) {
                    inner.code(method.code(), false);
                } else if (member instanceof Member.Value property) {
                    inner.expression(property.value(), Mention.Access.RELAY);
                } else if (member instanceof Member.NestedObject nested) {
                    inner.special(new Expression.InlineObject(nested.body(), nested.range()), Mention.Access.READ);
                }
            }
        }

        private void change(Expression target, boolean reads) {
            if (target instanceof Expression.Index) {
                read(target);
                return;
            }
            expression(target, Mention.Access.WRITE);
            if (reads && target instanceof Expression.Identifier identifier) {
                identifier(identifier, Mention.Access.READ, 0);
            } else if (reads
                    && target instanceof Expression.PropertyAccess property
                    && property.property() instanceof Selector.Named named) {
                add(named.name(), Mention.Access.READ, null, within, receiver(property.target()), 0);
            }
        }

        private void identifier(Expression.Identifier identifier, Mention.Access access, int arguments) {
            add(
                    new Name(identifier.name(), identifier.range()),
                    access,
                    locals.meaningOf(identifier),
                    within,
                    Mention.SELF,
                    arguments);
        }

        private void call(Expression.Call call, Mention.Access access) {
            if (call.callee() instanceof Expression.Identifier callee) {
                identifier(callee, access, count(call.arguments()));
                arguments(call.arguments(), callee.name());
            } else {
                read(call.callee());
                arguments(call.arguments(), Mention.UNKNOWN);
            }
        }

        private void send(Selector selector, String receiver, List<Argument> arguments, Mention.Access access) {
            if (selector instanceof Selector.Named named) {
                add(named.name(), access, null, within, receiver, count(arguments));
                arguments(arguments, named.name().text());
            } else if (selector instanceof Selector.Computed computed) {
                read(computed.pointer());
                arguments(arguments, Mention.UNKNOWN);
            }
        }

        /** {@code inherited} and {@code delegated}, which without a property mean the current one. */
        private void passOn(
                @Nullable Selector selector,
                String receiver,
                List<Argument> arguments,
                SourceRange range,
                Mention.Access access) {
            if (selector != null) {
                send(selector, receiver, arguments, access);
                return;
            } else if (within.owner != null) {
                var keyword = new SourceRange(
                        range.source(),
                        range.line(),
                        range.column(),
                        Math.min(range.length(), "inherited".length()),
                        range.macro(),
                        0);
                add(new Name(within.name, keyword), Mention.Access.INHERIT, null, within, receiver, count(arguments));
            }
            arguments(arguments, Mention.UNKNOWN);
        }

        private void arguments(List<Argument> arguments, String callee) {
            for (Argument argument : arguments) {
                if (argument.value() instanceof Expression.AddressOf pointer) {
                    add(pointer.name(), Mention.Access.POINTER, null, within, callee, -1);
                } else {
                    // What say is given is displayed either way, like an embedding.
                    expression(argument.value(), callee.equals("say") ? Mention.Access.RELAY : Mention.Access.READ);
                }
            }
        }

        private String receiver(Expression target) {
            if (target instanceof Expression.Identifier identifier) {
                LocalVariables.Variable local = locals.meaningOf(identifier);
                return local == null ? identifier.name() : classes.getOrDefault(local.declaration(), Mention.UNKNOWN);
            } else if (target instanceof Expression.Context context && context.kind() == Expression.Context.Kind.SELF) {
                return Mention.SELF;
            } else if (target instanceof Expression.New creation) {
                return creation.className().text();
            } else if (target instanceof Expression.ListLiteral) {
                return "List";
            }
            return target instanceof Expression.StringLiteral ? "String" : Mention.UNKNOWN;
        }
    }

    private static int count(List<Argument> arguments) {
        int count = 0;
        for (Argument argument : arguments) {
            if (argument.spread()) {
                return -1;
            }
            count += argument.name() == null ? 1 : 0;
        }
        return count;
    }
}
