package tadpole.vm.compiler.symbol;

import java.util.List;
import tadpole.vm.image.StoredNumber;

/** A value known at compile time. Those that need an ID or an address get it from the linker. */
public sealed interface Constant {
    Constant NIL = new Nil();
    Constant TRUE = new True();

    /** {@code nil}. */
    record Nil() implements Constant {}

    /** {@code true}. */
    record True() implements Constant {}

    /** An integer. */
    record Int(int value) implements Constant {}

    /** A single-quoted string. As a fix-up, its address in the constant pool, which also serves SAY and local names. */
    record Text(String value) implements Constant {}

    /** A double-quoted string without embeddings, as the whole value of a property. */
    record PrintedText(String value, SourcePosition place) implements Constant {}

    /** A list in the constant pool. */
    record ListOf(List<Constant> elements) implements Constant {}

    /** A BigNumber object. */
    record BigNumber(StoredNumber value) implements Constant {}

    /** A RexPattern object. */
    record Pattern(String source) implements Constant {}

    /** An object, class, dictionary, production or intrinsic class. */
    record ObjectRef(String name) implements Constant {}

    /** A property. It needs no declaration: the linker numbers every one that is mentioned. */
    record PropertyRef(String name) implements Constant {}

    /** A named function. */
    record FunctionRef(String name) implements Constant {}

    /** Within {@code modify} of a function, the version that it takes the place of. */
    record ReplacedFunction() implements Constant {}

    /** An enumerator. */
    record EnumRef(String name) implements Constant {}

    /** A pointer to an intrinsic function. */
    record BuiltinRef(int set, int index) implements Constant {}

    /** A pointer to code without a name, such as a closure's. The linker places each block once. */
    record Code(CodeBlock block) implements Constant {}

    /** Code that runs when the property that holds it is evaluated. */
    record Method(CodeBlock block) implements Constant {}
}
