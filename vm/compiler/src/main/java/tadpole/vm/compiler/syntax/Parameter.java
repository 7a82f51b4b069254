package tadpole.vm.compiler.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One formal parameter.
 *
 * @param type the class before the name, in a multi-method
 * @param named whether it is written {@code name:}
 * @param optional true for {@code name?} and for one with a default value
 */
public record Parameter(
        Name name,
        @Nullable Name type,
        boolean named,
        boolean optional,
        @Nullable Expression defaultValue) {}
