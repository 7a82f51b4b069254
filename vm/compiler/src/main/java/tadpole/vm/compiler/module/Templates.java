package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.TemplateSlot;
import tadpole.vm.compiler.syntax.TemplateValue;

/** The object templates that a module has defined so far, and the choice among them. */
final class Templates {
    /** Stands for {@code object}, whose templates suit every class. */
    private static final String ROOT = "";

    /** Each {@code inherited} multiplies templates. The largest in the standard libraries stands for a few dozen. */
    private static final int MOST_EXPANSIONS = 10_000;

    private final ModuleScope scope;
    private final Diagnostics diagnostics;
    private final Map<String, List<List<TemplateSlot.Choice>>> byClass = new HashMap<>();
    private final Map<List<String>, List<String>> searchOrders = new HashMap<>();

    Templates(ModuleScope scope, Diagnostics diagnostics) {
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    void define(Definition.Template template) {
        Name className = template.className();
        List<List<TemplateSlot.Choice>> forms = new ArrayList<>();
        forms.add(new ArrayList<>());
        for (TemplateSlot slot : template.slots()) {
            if (slot instanceof TemplateSlot.Choice choice) {
                for (List<TemplateSlot.Choice> form : forms) {
                    form.add(choice);
                }
            } else if (className != null) {
                List<String> superclasses = scope.superclassesOf(className.text());
                scope.mentionAncestors(superclasses);
                List<List<TemplateSlot.Choice>> inherited = candidates(superclasses);
                if ((long) forms.size() * inherited.size() > MOST_EXPANSIONS) {
                    diagnostics.error(
                            template.range(),
                            "with 'inherited', this template has more than " + MOST_EXPANSIONS + " forms");
                    return;
                }
                forms = withEach(forms, inherited);
            }
        }
        byClass.computeIfAbsent(className == null ? ROOT : className.text(), name -> new ArrayList<>())
                .addAll(forms);
    }

    /** The members that an object's template values stand for. Reports values that fit no template. */
    List<Member> members(List<String> superclasses, List<TemplateValue> values) {
        if (values.isEmpty()) {
            return List.of();
        }
        List<List<TemplateSlot.Choice>> candidates = candidates(superclasses);
        for (List<TemplateSlot.Choice> template : candidates) {
            List<Member> members = match(template, values);
            if (members != null) {
                return members;
            }
        }
        String classes = superclasses.isEmpty() ? "object" : String.join(", ", superclasses);
        diagnostics.error(
                values.get(0).range(),
                candidates.isEmpty()
                        ? "no template is defined for " + classes
                                + "; include the library's header, or name each property"
                        : "these values match no template for " + classes + "; check their order and their quotes");
        return List.of();
    }

    private static List<List<TemplateSlot.Choice>> withEach(
            List<List<TemplateSlot.Choice>> forms, List<List<TemplateSlot.Choice>> continuations) {
        List<List<TemplateSlot.Choice>> longer = new ArrayList<>(forms);
        for (List<TemplateSlot.Choice> form : forms) {
            for (List<TemplateSlot.Choice> continuation : continuations) {
                List<TemplateSlot.Choice> joined = new ArrayList<>(form);
                joined.addAll(continuation);
                longer.add(joined);
            }
        }
        return longer;
    }

    /** In inheritance order, and within a class in source order. */
    private List<List<TemplateSlot.Choice>> candidates(List<String> superclasses) {
        List<List<TemplateSlot.Choice>> candidates = new ArrayList<>();
        for (String name : searchOrders.computeIfAbsent(superclasses, this::searchOrder)) {
            candidates.addAll(byClass.getOrDefault(name, List.of()));
        }
        return candidates;
    }

    private List<String> searchOrder(List<String> superclasses) {
        // The linker reports a circular hierarchy.
        List<String> order = Ancestry.baseFirst(superclasses, scope::superclassesOf, circular -> {});
        Collections.reverse(order);
        order.add(ROOT);
        return order;
    }

    /** Each slot takes the next value if it can, even where leaving it to a later slot would have matched. */
    private static @Nullable List<Member> match(List<TemplateSlot.Choice> template, List<TemplateValue> values) {
        List<Member> members = new ArrayList<>();
        for (TemplateSlot.Choice slot : template) {
            Member member = members.size() < values.size() ? fill(slot, values.get(members.size())) : null;
            if (member != null) {
                members.add(member);
            } else if (!slot.optional()) {
                return null;
            }
        }
        return members.size() == values.size() ? members : null;
    }

    private static @Nullable Member fill(TemplateSlot.Choice slot, TemplateValue value) {
        for (TemplateSlot.Item item : slot.items()) {
            if (item.marker() == value.marker()) {
                Name name = new Name(item.property().text(), value.range());
                return new Member.Value(name, false, false, value.value(), value.range());
            }
        }
        return null;
    }
}
