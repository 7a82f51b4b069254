package tadpole.vm.compiler.module;

import java.util.List;
import java.util.Objects;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.TemplateValue;

/** Tells an editor what one module's templates make of an object's values, as the compiler would. Thread-safe. */
public final class TemplateLookup {
    private final Templates templates;

    public TemplateLookup(List<Definition.Template> definitions, GlobalSymbols symbols) {
        var ignored = new Diagnostics();
        templates = new Templates(new ModuleScope(symbols, ignored), ignored);
        definitions.forEach(templates::define);
    }

    /** One for each value, or none if the values fit no template. */
    public synchronized List<Member> members(List<String> superclasses, List<TemplateValue> values) {
        return Objects.requireNonNullElse(templates.fit(superclasses, values), List.of());
    }

    /** The templates that an object of these classes can use, the nearest class's first. */
    public synchronized List<TemplateForm> forms(List<String> superclasses) {
        return templates.forms(superclasses);
    }
}
