package tadpole.vm.compiler.syntax;

import java.util.List;
import tadpole.vm.compiler.source.SourceRange;

/** A property or method in an object's body. */
public sealed interface Member {
    Name name();

    /** Whether {@code replace} precedes it, to delete the property from the object that is being modified. */
    boolean replaces();

    /** Its text from the name on. */
    SourceRange range();

    /**
     * {@code name = [static] value}. Unless it is constant or static, it is a method that returns the value. For a
     * dictionary property, a {@link Expression.StringLiteral} here is one vocabulary word.
     */
    record Value(Name name, boolean replaces, boolean isStatic, Expression value, SourceRange range)
            implements Member {}

    /** {@code name = 'one' 'two'}: two or more words, which only a dictionary property may have. */
    record Words(Name name, boolean replaces, List<Expression.StringLiteral> words, SourceRange range)
            implements Member {}

    record Method(Name name, boolean replaces, Code code, SourceRange range) implements Member {}

    /** {@code name: Class { ... }}. */
    record NestedObject(Name name, boolean replaces, ObjectBody body, SourceRange range) implements Member {}
}
