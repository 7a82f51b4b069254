package tadpole.vm.compiler.generate;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;

/** What {@link Binder} finds in a function and the closures inside it. Syntax nodes are compared by identity. */
final class Bindings {
    /** The variable of each identifier that means one, and of each declared name. */
    final IdentityHashMap<Object, Local> variables = new IdentityHashMap<>(8);

    /** The variables that each scope declares, parameters first. */
    final IdentityHashMap<Object, List<Local>> scopes = new IdentityHashMap<>(4);

    /** Each function's labels. */
    final IdentityHashMap<Object, Map<String, Destination>> labels = new IdentityHashMap<>(2);

    /** The statements that have a label somewhere inside, and so are never dead code. */
    final Set<Statement> labelHolders = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** Whether a closure uses anything but variables and literals. */
    boolean closureLooksOutward;

    /** The variables in scope at the name that the binder was asked to look out for. */
    List<Local> visibleAtProbe = List.of();

    /** A labeled statement, and the {@code finally} clauses and the {@code try} statements with one that surround it. */
    static final class Destination {
        final Name name;
        final List<Statement> surroundings;
        final Label label = new Label();
        boolean used;

        Destination(Name name, List<Statement> surroundings) {
            this.name = name;
            this.surroundings = surroundings;
        }
    }

    @Nullable
    Local localOf(Expression expression) {
        return expression instanceof Expression.Identifier ? variables.get(expression) : null;
    }

    Local declaredBy(Name name) {
        return Objects.requireNonNull(variables.get(name));
    }

    List<Local> declaredIn(Object scope) {
        return scopes.getOrDefault(scope, List.of());
    }
}
