package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;

/** A top-level statement. */
public sealed interface Definition {
    /** All of its text. */
    SourceRange range();

    /** How a definition relates to an earlier one of the same name. */
    enum Mode {
        DEFINE,
        REPLACE,
        MODIFY
    }

    /**
     * A function.
     *
     * @param isMethod whether it is a floating {@code method name(...) {...}}, which may use self
     * @param isMultiMethod whether a parameter has a type, or {@code multimethod} follows the list
     */
    record Function(Mode mode, Name name, boolean isMethod, boolean isMultiMethod, Code code, SourceRange range)
            implements Definition {}

    /**
     * An object or class, or the {@code modify} of one or of an intrinsic class.
     *
     * @param name absent for an anonymous object
     * @param plusCount how many {@code +} signs precede it
     */
    record ObjectDefinition(
            Mode mode,
            @Nullable Name name,
            boolean isClass,
            boolean isTransient,
            int plusCount,
            ObjectBody body,
            SourceRange range)
            implements Definition {}

    /**
     * {@code grammar production(tag): rules : Classes ... ;}. The match class is named {@code production(tag)}.
     *
     * @param alternatives empty only where a {@code modify} keeps the rules that it had
     */
    record Grammar(
            Mode mode,
            Name production,
            @Nullable Name tag,
            List<GrammarAlternative> alternatives,
            ObjectBody body,
            SourceRange range)
            implements Definition {}

    /** {@code grammar production;}. */
    record GrammarDeclaration(Name production, SourceRange range) implements Definition {}

    /** {@code Class template ...;}. The class is absent for {@code object template}. */
    record Template(@Nullable Name className, List<TemplateSlot> slots, SourceRange range) implements Definition {}

    /** {@code + property name;}. */
    record PlusProperty(Name property, SourceRange range) implements Definition {}

    /** {@code property a, b;}, or {@code dictionary property a, b;} if {@code vocabulary}. */
    record Properties(List<Name> names, boolean vocabulary, SourceRange range) implements Definition {}

    /** {@code dictionary name;}: declares it, and makes it the one that receives the words that follow. */
    record Dictionary(Name name, SourceRange range) implements Definition {}

    /** {@code enum [token] a, b;}. */
    record Enumerators(List<Name> names, boolean token, SourceRange range) implements Definition {}

    /** {@code export symbol ['externalName'];}. The external name defaults to the symbol's own. */
    record Export(Name symbol, String externalName, SourceRange range) implements Definition {}

    /** {@code extern function name[(parameters)];} or {@code extern method ...}. */
    record ExternFunction(
            Name name,
            boolean isMethod,
            boolean isMultiMethod,
            @Nullable Parameters parameters,
            SourceRange range) implements Definition {}

    /** {@code extern object name;} or {@code extern class name;}. */
    record ExternObject(Name name, boolean isClass, SourceRange range) implements Definition {}

    /** {@code intrinsic 'name/version' { ... }}. A function's index is its position in the list. */
    record IntrinsicFunctions(String identifier, List<Prototype> functions, SourceRange range) implements Definition {}

    /** {@code intrinsic class Name 'name/version' [: Superclass] { ... }}, with its methods in vector order. */
    record IntrinsicClass(
            Name name, String identifier, @Nullable Name superclass, List<Prototype> methods, SourceRange range)
            implements Definition {}

    /** An intrinsic function or method. Only a method can be static. */
    record Prototype(Name name, boolean isStatic, Parameters parameters) {}
}
