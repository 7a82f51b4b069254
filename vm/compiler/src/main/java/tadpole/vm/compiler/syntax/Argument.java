package tadpole.vm.compiler.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One argument of a call.
 *
 * @param name present for {@code name: value}
 * @param spread whether {@code ...} follows, to pass a list's elements one by one
 */
public record Argument(@Nullable Name name, Expression value, boolean spread) {}
