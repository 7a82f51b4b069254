package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;

/**
 * An expression. Parentheses leave no node, and nothing is folded.
 *
 * <p>Where a node has {@code arguments}, an absent list and {@code ()} both give an empty one, as they mean the same.
 */
public sealed interface Expression {
    /** Its text on the line where it starts. */
    SourceRange range();

    /** Stands where the parser has reported an error. Later stages say nothing more about it. */
    record Invalid(SourceRange range) implements Expression {}

    record NilLiteral(SourceRange range) implements Expression {}

    record TrueLiteral(SourceRange range) implements Expression {}

    record IntegerLiteral(int value, SourceRange range) implements Expression {}

    /** A number with a point or an exponent, or an integer beyond 32 bits. The text is decimal, with no sign. */
    record BigNumberLiteral(String text, SourceRange range) implements Expression {}

    /** A single-quoted string with no embedding. */
    record StringLiteral(String value, SourceRange range) implements Expression {}

    /** {@code R'...'}. */
    record RegexLiteral(String pattern, SourceRange range) implements Expression {}

    /** A double-quoted string with no embedding. It displays its text and has no value. */
    record DisplayString(String text, SourceRange range) implements Expression {}

    /**
     * A string with embeddings.
     *
     * <p>If {@code displayed} (double quotes), each part in turn is evaluated and its value, if any, displayed; literal
     * text is a {@link DisplayString}. Otherwise the parts are converted to strings and joined; literal text is a {@link
     * StringLiteral}, and the first part is always one, though it may be empty. Other empty text is left out.
     *
     * <p>{@code <<if>>} is a {@link Conditional} part and {@code <<one of>>} a {@link OneOf} part. Their branches are
     * strings with the same kind of quotes. A format or a string template is a {@link Call}.
     */
    record Interpolation(boolean displayed, List<Expression> parts, SourceRange range) implements Expression {}

    /**
     * {@code <<one of>>}. Each node needs its own static {@code OneOfIndexGen} object, with {@code numItems} and {@code
     * listAttrs} set, whose {@code getNextIndex} gives the choice to evaluate, counted from 1.
     *
     * @param attributes the value for {@code listAttrs}, such as {@code seq,stop}
     */
    record OneOf(List<Expression> choices, String attributes, SourceRange range) implements Expression {}

    record ListLiteral(List<Expression> elements, SourceRange range) implements Expression {}

    /** {@code [key -> value, * -> defaultValue]}. The two lists are equally long. */
    record LookupTableLiteral(
            List<Expression> keys,
            List<Expression> values,
            @Nullable Expression defaultValue,
            SourceRange range) implements Expression {}

    /** A bare symbol: a local, a property of self, an object, a function or an enumerator. */
    record Identifier(String name, SourceRange range) implements Expression {}

    /** A keyword that reads the current frame. */
    record Context(Kind kind, SourceRange range) implements Expression {
        public enum Kind {
            SELF,
            TARGETPROP,
            TARGETOBJ,
            DEFININGOBJ,
            ARGCOUNT,
            INVOKEE
        }
    }

    /** {@code &name}: a property, function or built-in function pointer. */
    record AddressOf(Name name, SourceRange range) implements Expression {}

    /** {@code defined(name)}: true if the program has such a global symbol, else nil. */
    record Defined(Name name, SourceRange range) implements Expression {}

    /** {@code __objref(name)}: the object if the program has it, else nil. */
    record ObjectReference(Name name, IfMissing ifMissing, SourceRange range) implements Expression {
        public enum IfMissing {
            IGNORE,
            WARN,
            ERROR
        }
    }

    record Unary(UnaryOperator operator, Expression operand, SourceRange range) implements Expression {}

    record Binary(BinaryOperator operator, Expression left, Expression right, SourceRange range)
            implements Expression {}

    /** {@code value is in (candidates)}, or {@code not in} if negated. */
    record IsIn(Expression value, List<Expression> candidates, boolean negated, SourceRange range)
            implements Expression {}

    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse, SourceRange range)
            implements Expression {}

    /**
     * {@code target = value}, or {@code target += value} and the like if there is an operator. The target is an {@link
     * Identifier}, an {@link Index}, a {@link PropertyAccess} without arguments, or {@link Invalid}.
     */
    record Assignment(Expression target, @Nullable BinaryOperator operator, Expression value, SourceRange range)
            implements Expression {}

    /** {@code ++} or {@code --}, before or after a target such as {@link Assignment} takes. */
    record Increment(Expression target, boolean decrement, boolean prefix, SourceRange range) implements Expression {}

    record Index(Expression target, Expression index, SourceRange range) implements Expression {}

    /** {@code callee(arguments)}: a function, a method of self, or any expression that gives something to invoke. */
    record Call(Expression callee, List<Argument> arguments, SourceRange range) implements Expression {}

    /** {@code target.property} or {@code target.property(arguments)}. Only the first can be assigned to. */
    record PropertyAccess(
            Expression target, Selector property, boolean hasArgumentList, List<Argument> arguments, SourceRange range)
            implements Expression {}

    /** {@code inherited [Superclass] [.property] [(arguments)]}. Without a property it means the current one. */
    record Inherited(
            @Nullable Name superclass, @Nullable Selector property, List<Argument> arguments, SourceRange range)
            implements Expression {}

    /**
     * {@code inherited<A, *, ...>(arguments)} in a multi-method.
     *
     * @param types a name's text is {@code *} for a parameter of no type
     */
    record InheritedMultiMethod(List<Name> types, boolean varargs, List<Argument> arguments, SourceRange range)
            implements Expression {}

    /** {@code delegated target [.property] [(arguments)]}. Without a property it means the current one. */
    record Delegated(Expression target, @Nullable Selector property, List<Argument> arguments, SourceRange range)
            implements Expression {}

    /** {@code replaced}: the function that the enclosing {@code modify} took over. It may be a {@link Call}'s callee. */
    record Replaced(SourceRange range) implements Expression {}

    /** {@code new [transient] Class[(arguments)]}. */
    record New(Name className, boolean isTransient, List<Argument> arguments, SourceRange range)
            implements Expression {}

    /**
     * {@code function(x) {...}}, {@code method(x) {...}} or <code>{x: ...}</code>.
     *
     * @param isMethod whether self comes from the call, not from the enclosing code
     * @param shortForm if so, the body is any {@link Statement.Locals} and then at most one {@link Statement.Evaluate},
     *     whose value, if it has one, is the result
     */
    record AnonymousFunction(Code code, boolean isMethod, boolean shortForm, SourceRange range) implements Expression {}

    /** {@code object: Class { ... }}. */
    record InlineObject(ObjectBody body, SourceRange range) implements Expression {}
}
