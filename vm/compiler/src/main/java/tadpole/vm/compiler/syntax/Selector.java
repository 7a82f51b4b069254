package tadpole.vm.compiler.syntax;

/** What follows the dot in a property access. */
public sealed interface Selector {
    /** {@code .name}: a property, unless a local of that name is in scope, which then holds a property pointer. */
    record Named(Name name) implements Selector {}

    /** {@code .(expression)} or {@code .targetprop}: the value is a property pointer. */
    record Computed(Expression pointer) implements Selector {}
}
