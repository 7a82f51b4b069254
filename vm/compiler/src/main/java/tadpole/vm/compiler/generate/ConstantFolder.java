package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;

/** Finds the values of expressions that need no running program. It remembers them, so that it reports a fault once. */
final class ConstantFolder {
    private final Environment environment;
    private final Bindings bindings;
    private final ConstantOperators operators;
    private final IdentityHashMap<Expression, @Nullable Constant> known = new IdentityHashMap<>(4);
    private final Set<Expression> warned = Collections.newSetFromMap(new IdentityHashMap<>(2));

    ConstantFolder(Environment environment, Bindings bindings) {
        this.environment = environment;
        this.bindings = bindings;
        operators = new ConstantOperators(environment.diagnostics());
    }

    /** The value, or null if the expression is not constant. */
    @Nullable
    Constant fold(Expression expression) {
        Constant value = operand(expression);
        if (value instanceof Constant.BigNumber && operators.isWideInteger(value) && warned.add(expression)) {
            environment
                    .diagnostics()
                    .warning(
                            DiagnosticKind.INTEGER_TOO_LARGE,
                            expression.range(),
                            "this value is too large for an integer, and becomes a BigNumber");
        }
        return value;
    }

    boolean isConstant(Expression expression) {
        return operand(expression) != null;
    }

    /** The branch that constant conditions select, or else the expression itself. */
    Expression liveBranch(Expression expression) {
        if (expression instanceof Expression.Conditional conditional) {
            Constant condition = operand(conditional.condition());
            if (condition != null) {
                return liveBranch(
                        ConstantOperators.isTrue(condition) ? conditional.whenTrue() : conditional.whenFalse());
            }
        }
        return expression;
    }

    private @Nullable Constant operand(Expression expression) {
        if (expression instanceof Expression.Identifier identifier) {
            return named(identifier);
        } else if (expression instanceof Expression.PropertyAccess || expression instanceof Expression.Call) {
            return null;
        } else if (expression instanceof Expression.StringLiteral text) {
            return new Constant.Text(text.value());
        } else if (expression instanceof Expression.IntegerLiteral integer) {
            return new Constant.Int(integer.value());
        } else if (expression instanceof Expression.NilLiteral) {
            return Constant.NIL;
        } else if (expression instanceof Expression.TrueLiteral) {
            return Constant.TRUE;
        } else if (expression instanceof Expression.Assignment || expression instanceof Expression.Context) {
            return null;
        } else if (!known.containsKey(expression)) {
            known.put(expression, compute(expression));
        }
        return known.get(expression);
    }

    private @Nullable Constant named(Expression.Identifier identifier) {
        if (bindings.localOf(identifier) != null || environment.holderOf(identifier.name()) != null) {
            return null;
        }
        Symbol symbol = environment.globals().find(identifier.name());
        return symbol == null || symbol instanceof Symbol.Property || symbol instanceof Symbol.Builtin
                ? null
                : symbol.value();
    }

    private @Nullable Constant compute(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expression.Unary unary) {
            Constant value = operand(unary.operand());
            return value == null ? null : operators.unary(unary.operator(), value, unary.range());
        } else if (expression instanceof Expression.ListLiteral list) {
            List<Constant> elements = all(list.elements());
            return elements == null ? null : new Constant.ListOf(elements);
        } else if (expression instanceof Expression.AddressOf address) {
            return addressOf(address.name());
        } else if (expression instanceof Expression.Conditional conditional) {
            return operand(conditional.condition()) == null ? null : operand(liveBranch(conditional));
        } else if (expression instanceof Expression.Index element) {
            Constant container = operand(element.target());
            Constant index = container == null ? null : operand(element.index());
            return container == null || index == null ? null : operators.element(container, index, element.range());
        } else if (expression instanceof Expression.Interpolation text) {
            return text.displayed() ? null : joined(text.parts());
        } else if (expression instanceof Expression.IsIn test) {
            return isIn(test);
        } else if (expression instanceof Expression.BigNumberLiteral number) {
            return operators.literal(number.text(), number.range());
        } else if (expression instanceof Expression.RegexLiteral regex) {
            return new Constant.Pattern(regex.pattern());
        } else if (expression instanceof Expression.Defined test) {
            return ConstantOperators.truth(
                    environment.globals().find(test.name().text()) != null);
        } else if (expression instanceof Expression.ObjectReference reference) {
            return objectReference(reference);
        }
        return null;
    }

    private @Nullable List<Constant> all(List<Expression> expressions) {
        List<Constant> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            Constant value = fold(expression);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private @Nullable Constant binary(Expression.Binary binary) {
        BinaryOperator operator = binary.operator();
        Constant left = operand(binary.left());
        if (left == null || operator == BinaryOperator.COMMA) {
            return null;
        } else if (operator == BinaryOperator.IF_NIL) {
            return left instanceof Constant.Nil ? operand(binary.right()) : left;
        }
        boolean logical = operator == BinaryOperator.AND || operator == BinaryOperator.OR;
        if (logical && ConstantOperators.isTrue(left) == (operator == BinaryOperator.OR)) {
            return ConstantOperators.truth(operator == BinaryOperator.OR);
        }
        Constant right = operand(binary.right());
        if (right == null) {
            return null;
        }
        return logical
                ? ConstantOperators.truth(ConstantOperators.isTrue(right))
                : operators.binary(operator, left, right, binary.range());
    }

    private @Nullable Constant joined(List<Expression> parts) {
        StringBuilder joined = new StringBuilder();
        for (Expression part : parts) {
            Constant value = operand(part);
            String text = value == null ? null : ConstantOperators.textOf(value);
            if (text == null) {
                return null;
            }
            joined.append(text);
        }
        return new Constant.Text(joined.toString());
    }

    private @Nullable Constant isIn(Expression.IsIn test) {
        Constant value = operand(test.value());
        List<Constant> candidates = value == null ? null : all(test.candidates());
        if (value == null || candidates == null) {
            return null;
        }
        return ConstantOperators.truth(ConstantOperators.contains(candidates, value) != test.negated());
    }

    private Constant addressOf(Name name) {
        Symbol symbol = environment.globals().find(name.text());
        if (symbol instanceof Symbol.Enumerator || symbol instanceof Symbol.IntrinsicClass) {
            environment.misused(name.range(), symbol, "a property or function");
        }
        return (symbol == null ? environment.declareProperty(name.text(), name.range()) : symbol).value();
    }

    private Constant objectReference(Expression.ObjectReference reference) {
        Name name = reference.name();
        Symbol symbol = environment.globals().find(name.text());
        if (symbol != null && symbol.value() instanceof Constant.ObjectRef object) {
            return object;
        }
        String message = "no object is named '" + name.text() + "'";
        if (reference.ifMissing() == Expression.ObjectReference.IfMissing.WARN) {
            environment
                    .diagnostics()
                    .warning(
                            symbol == null ? DiagnosticKind.OBJECT_NOT_DEFINED : DiagnosticKind.NOT_AN_OBJECT,
                            name.range(),
                            message);
        } else if (reference.ifMissing() == Expression.ObjectReference.IfMissing.ERROR) {
            environment.diagnostics().error(name.range(), message);
        }
        return Constant.NIL;
    }
}
