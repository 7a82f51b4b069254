package tadpole.vm.compiler.syntax;

/** What follows the dot in a property access. */
public sealed interface Selector {
    /** {@code .name}: a property, even if a local has the same name. */
    record Named(Name name) implements Selector {}

    /** {@code .(expression)} or {@code .targetprop}: the value is a property pointer. */
    record Computed(Expression pointer) implements Selector {}
}
