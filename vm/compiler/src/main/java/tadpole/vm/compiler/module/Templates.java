package tadpole.vm.compiler.module;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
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

    private static final int MOST_LISTED = 8;

    private final ModuleScope scope;
    private final Diagnostics diagnostics;
    private final Map<String, List<List<TemplateSlot.Choice>>> byClass = new HashMap<>();
    private final Map<List<String>, List<String>> ancestries = new HashMap<>();

    /** What some values stand for under a template of the class {@code owner}. */
    private record Fit(String owner, List<Member> members) {}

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
                List<List<TemplateSlot.Choice>> inherited = inheritedForms(superclasses);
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
        List<Member> members = fit(superclasses, values);
        if (members != null) {
            return members;
        }
        String classes = superclasses.isEmpty() ? "object" : String.join(", ", superclasses);
        List<TemplateForm> forms = forms(superclasses);
        SourceRange range = values.get(0).range();
        if (superclasses.stream().anyMatch(name -> scope.find(name) == null)) {
            // The missing class has been reported, and nobody knows what templates it would have had.
            return List.of();
        } else if (forms.isEmpty()) {
            String message =
                    "no template is defined for " + classes + "; include the library's header, or name each property";
            diagnostics.add(new Diagnostic(Severity.ERROR, range, message, DiagnosticKind.NEEDS_HEADER));
        } else {
            diagnostics.error(range, mismatch(classes, values, forms));
        }
        return List.of();
    }

    private static String mismatch(String classes, List<TemplateValue> values, List<TemplateForm> forms) {
        String written = values.stream().map(Templates::sketch).collect(Collectors.joining(" "));
        String listed =
                forms.stream().limit(MOST_LISTED).map(TemplateForm::toString).collect(Collectors.joining("  or  "));
        return "these values match no template for " + classes + ": they are written " + written + ", but it takes  "
                + listed
                + (forms.size() > MOST_LISTED ? "  or " + (forms.size() - MOST_LISTED) + " more" : "")
                + (listed.contains("?") ? "  (? marks what may be left out)" : "");
    }

    private static String sketch(TemplateValue value) {
        return switch (value.marker()) {
            case SINGLE_QUOTED -> "'...'";
            case DOUBLE_QUOTED -> "\"...\"";
            case LIST -> "[...]";
            default -> value.marker().symbol() + "...";
        };
    }

    /** Without those that read the same as an earlier one. */
    List<TemplateForm> forms(List<String> superclasses) {
        Map<String, TemplateForm> forms = new LinkedHashMap<>();
        for (List<TemplateSlot.Choice> slots : inheritedForms(superclasses)) {
            var form = new TemplateForm(List.copyOf(slots));
            if (!slots.isEmpty()) {
                forms.putIfAbsent(form.toString(), form);
            }
        }
        return List.copyOf(forms.values());
    }

    /** Null if the values fit no template. */
    @Nullable
    List<Member> fit(List<String> superclasses, List<TemplateValue> values) {
        if (values.isEmpty()) {
            return List.of();
        }
        Map<String, Fit> fits = new HashMap<>();
        for (String name : ancestry(superclasses)) {
            Fit own = ownFit(name, values);
            Fit fit = own != null ? own : inheritedFit(scope.superclassesOf(name), fits);
            if (fit != null) {
                fits.put(name, fit);
            }
        }
        Fit inherited = inheritedFit(superclasses, fits);
        Fit fit = inherited != null ? inherited : ownFit(ROOT, values);
        return fit == null ? null : fit.members();
    }

    private static List<List<TemplateSlot.Choice>> withEach(
            List<List<TemplateSlot.Choice>> forms, List<List<TemplateSlot.Choice>> continuations) {
        List<List<TemplateSlot.Choice>> longer = new ArrayList<>();
        for (List<TemplateSlot.Choice> form : forms) {
            for (List<TemplateSlot.Choice> continuation : continuations) {
                List<TemplateSlot.Choice> joined = new ArrayList<>(form);
                joined.addAll(continuation);
                longer.add(joined);
            }
        }
        longer.addAll(forms);
        return longer;
    }

    /** What {@code inherited} stands for: each ancestor's templates where it is first met, depth first. */
    private List<List<TemplateSlot.Choice>> inheritedForms(List<String> superclasses) {
        Set<String> met = new LinkedHashSet<>();
        Deque<String> pending = new ArrayDeque<>(superclasses);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            List<String> above = met.add(name) ? scope.superclassesOf(name) : List.of();
            for (int i = above.size() - 1; i >= 0; i--) {
                pending.push(above.get(i));
            }
        }
        met.add(ROOT);
        List<List<TemplateSlot.Choice>> forms = new ArrayList<>();
        for (String name : met) {
            forms.addAll(byClass.getOrDefault(name, List.of()));
        }
        return forms;
    }

    private List<String> ancestry(List<String> classes) {
        // The linker reports a circular hierarchy.
        return ancestries.computeIfAbsent(
                classes, key -> Ancestry.baseFirst(key, scope::superclassesOf, circular -> {}));
    }

    /** The first of a class's own templates, in source order, that the values fit. */
    private @Nullable Fit ownFit(String name, List<TemplateValue> values) {
        for (List<TemplateSlot.Choice> template : byClass.getOrDefault(name, List.of())) {
            List<Member> members = match(template, values);
            if (members != null) {
                return new Fit(name, members);
            }
        }
        return null;
    }

    /**
     * The first superclass's choice stands, unless a later one's comes from a subclass of its owner. In a diamond this is
     * not always the order in which properties are inherited, but it is t3make's.
     */
    private @Nullable Fit inheritedFit(List<String> superclasses, Map<String, Fit> fits) {
        Fit best = null;
        for (String superclass : superclasses) {
            Fit fit = fits.get(superclass);
            if (fit != null && (best == null || ancestry(List.of(fit.owner())).contains(best.owner()))) {
                best = fit;
            }
        }
        return best;
    }

    /** An optional slot takes the next value if it can, unless the slots after it would then go unmatched. */
    private static @Nullable List<Member> match(List<TemplateSlot.Choice> template, List<TemplateValue> values) {
        if (values.size() > template.size()) {
            return null;
        }
        // Whether the slots from one index on can take exactly the values from another on.
        boolean[][] rest = new boolean[template.size() + 1][values.size() + 2];
        rest[template.size()][values.size()] = true;
        for (int at = template.size() - 1; at >= 0; at--) {
            TemplateSlot.Choice slot = template.get(at);
            for (int value = 0; value <= values.size(); value++) {
                rest[at][value] = (slot.optional() && rest[at + 1][value])
                        || (rest[at + 1][value + 1] && fill(slot, values.get(value)) != null);
            }
        }
        if (!rest[0][0]) {
            return null;
        }
        List<Member> members = new ArrayList<>();
        for (int at = 0; at < template.size(); at++) {
            int value = members.size();
            Member member = rest[at + 1][value + 1] ? fill(template.get(at), values.get(value)) : null;
            if (member != null) {
                members.add(member);
            }
        }
        return members;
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
