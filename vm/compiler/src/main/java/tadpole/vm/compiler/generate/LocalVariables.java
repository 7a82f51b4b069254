package tadpole.vm.compiler.generate;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;

/** What the binder finds in one function, method or property value, closures included, for an editor's use. */
public final class LocalVariables {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Bindings bindings;

    /** A parameter or local variable, with the place of its name in its declaration. */
    public record Variable(String name, SourceRange declaration, boolean isParameter) {}

    private LocalVariables(Body body, @Nullable String probe) {
        bindings = Binder.bind(body, diagnostics, probe);
    }

    /** The probe, if any, is an undeclared name whose surroundings {@link #visibleAtProbe} is to tell. */
    public static LocalVariables of(Code code, @Nullable String probe) {
        return new LocalVariables(Body.of(code, false), probe);
    }

    public static LocalVariables of(Expression propertyValue, @Nullable String probe) {
        return new LocalVariables(Body.of(propertyValue), probe);
    }

    /** Null if the identifier is a global name. */
    public @Nullable Variable meaningOf(Expression.Identifier identifier) {
        Local local = bindings.localOf(identifier);
        return local == null ? null : variable(local);
    }

    /** In the order of their declarations. */
    public List<Variable> all() {
        return bindings.scopes.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(local -> local.ordinal))
                .map(LocalVariables::variable)
                .toList();
    }

    /** Whether a block declares a variable or a label twice. */
    public boolean hasClash() {
        return diagnostics.hasErrors();
    }

    /** Those in scope where the probe is used, in no particular order. */
    public List<Variable> visibleAtProbe() {
        return bindings.visibleAtProbe.stream().map(LocalVariables::variable).toList();
    }

    private static Variable variable(Local local) {
        return new Variable(local.name, local.range, local.given);
    }
}
