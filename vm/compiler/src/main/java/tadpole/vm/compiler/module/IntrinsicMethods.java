package tadpole.vm.compiler.module;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;

/** The methods of the intrinsic classes that a module has declared. The VM finds them first, so nothing overrides them. */
final class IntrinsicMethods {
    private final Diagnostics diagnostics;
    private final Map<String, Set<String>> byClass = new HashMap<>();

    IntrinsicMethods(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void declare(Definition.IntrinsicClass type) {
        Name superclass = type.superclass();
        Set<String> methods = new HashSet<>(superclass == null ? Set.of() : of(superclass.text()));
        for (Definition.Prototype method : type.methods()) {
            methods.add(method.name().text());
        }
        byClass.put(type.name().text(), methods);
    }

    void refuseOverride(String className, Member member) {
        Name name = member.name();
        if (of(className).contains(name.text())) {
            diagnostics.error(
                    name.range(),
                    "'" + name.text() + "' is built into " + className
                            + ", and 'modify' can only add new methods to it");
        }
    }

    private Set<String> of(String className) {
        return byClass.getOrDefault(className, Set.of());
    }
}
