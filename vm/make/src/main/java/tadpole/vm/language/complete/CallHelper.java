package tadpole.vm.language.complete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tadpole.vm.compiler.module.TemplateForm;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateMarker;
import tadpole.vm.compiler.syntax.TemplateSlot;
import tadpole.vm.compiler.syntax.TemplateValue;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Classes;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Fragment;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Signatures;
import tadpole.vm.language.index.Skim;

/** Shows the parameters of the call that the caret is in, or the templates of the object whose values are being typed. */
public record CallHelper(ProgramIndex program) {
    private static final int MOST_SIGNATURES = 5;

    public Optional<CallHelp> at(Document document, int offset) {
        var caret = new Caret(document, offset);
        if (caret.inComment()) {
            return Optional.empty();
        }
        Caret.Opener call = caret.openers().stream()
                .takeWhile(opener -> !opener.piece.is("{") || opener.isShortFunction())
                .filter(opener -> opener.piece.is("(") && opener.lead != null && opener.lead.isName())
                .findFirst()
                .orElse(null);
        List<CallHelp.Form> forms = call == null ? templates(caret) : signatures(document, call);
        return forms.isEmpty() ? Optional.empty() : Optional.of(new CallHelp(forms));
    }

    private List<CallHelp.Form> signatures(Document document, Caret.Opener call) {
        Map<String, CallHelp.Form> forms = new LinkedHashMap<>();
        for (Entity callee : callees(document, Objects.requireNonNull(call.lead))) {
            Parameters parameters = callee.parameters();
            if (parameters != null && forms.size() < MOST_SIGNATURES) {
                List<String> parts = Signatures.of(parameters);
                int current = call.commas < parts.size() ? call.commas : parameters.varargs() ? parts.size() - 1 : -1;
                forms.computeIfAbsent(
                        String.join(",", parts),
                        key -> form(callee.path() + "(", parts, ", ", ")", current, callee.comment()));
            }
        }
        return List.copyOf(forms.values());
    }

    private List<Entity> callees(Document document, Skim.Piece name) {
        List<Entity> named = program.named(name.text());
        if (program.macrosIn(document.file()).containsKey(name.text())) {
            return named.stream()
                    .filter(entity -> entity.kind() == Declared.Kind.MACRO)
                    .toList();
        }
        var caret = new Caret(document, name.end());
        Mention probe = caret.probed(program).probe();
        Entity within = probe == null ? null : probe.within();
        if (probe == null || within == null) {
            return List.of();
        }
        Classes classes = program.classes();
        Entity owner = within.owner();
        if (caret.previousText(0).equals("new")) {
            return Stream.ofNullable(Classes.first(classes.lineage(List.of(name.text())), "construct"))
                    .toList();
        } else if (name.is("inherited") || probe.access() == Mention.Access.DECLARE) {
            // An override's own parameters are those of what it overrides.
            String property =
                    name.is("inherited") ? within.name() : probe.name().replace(Fragment.PROBE, name.text());
            return owner == null
                    ? List.of()
                    : Stream.ofNullable(classes.inherited(owner, property)).toList();
        }
        Entity nearest = Classes.first(classes.receiverOf(probe), name.text());
        return nearest != null
                ? List.of(nearest)
                : named.stream().sorted(classes.mostBasicFirst()).toList();
    }

    private List<CallHelp.Form> templates(Caret caret) {
        List<Caret.Opener> open = caret.openers();
        boolean inValue = !open.isEmpty() && !open.get(0).piece.is("{");
        String before = caret.previousText(0);
        if (!inValue && before.matches("[;:,}]?")) {
            return List.of();
        }
        List<Entity> entities = caret.closed(program).index().entities();
        Entity object = entities.isEmpty() ? null : entities.get(entities.size() - 1);
        for (long braces = open.stream().filter(opener -> opener.piece.is("{")).count();
                object != null && braces > 0 && !object.members().isEmpty();
                braces--) {
            object = object.members().get(object.members().size() - 1);
        }
        boolean awaitsValue = before.matches("[-@>+*/%&!~]");
        if (object == null
                || !object.hasBody()
                || !object.members().isEmpty()
                || object.kind() == Declared.Kind.GRAMMAR
                || (!inValue
                        && !caret.word().isEmpty()
                        && !(awaitsValue && !object.templateValues().isEmpty()))) {
            return List.of();
        }
        List<TemplateMarker> written =
                object.templateValues().stream().map(TemplateValue::marker).toList();
        boolean isTyping = (inValue || awaitsValue) && !written.isEmpty();
        String classes = String.join(", ", object.bases());
        return program.templatesIn(caret.document.file()).forms(object.bases()).stream()
                .map(form -> {
                    int last = slotOfLast(form.slots(), written);
                    int current = last < -1
                            ? -1
                            : isTyping ? last : last + 1 < form.slots().size() ? last + 1 : -1;
                    return form(
                            classes + " ",
                            form.slots().stream().map(TemplateForm::describe).toList(),
                            " ",
                            "",
                            current,
                            "");
                })
                .sorted(Comparator.comparing(form -> form.current() < 0))
                .toList();
    }

    /** The slot that the last value fills: -1 if there are no values, and less if they do not fit. */
    private static int slotOfLast(List<TemplateSlot.Choice> slots, List<TemplateMarker> values) {
        int slot = -1;
        for (TemplateMarker value : values) {
            slot++;
            while (slot < slots.size() && slots.get(slot).optional() && !takes(slots.get(slot), value)) {
                slot++;
            }
            if (slot >= slots.size() || !takes(slots.get(slot), value)) {
                return -2;
            }
        }
        return slot;
    }

    private static boolean takes(TemplateSlot.Choice slot, TemplateMarker value) {
        return slot.items().stream().anyMatch(item -> item.marker() == value);
    }

    private static CallHelp.Form form(
            String opening, List<String> parts, String separator, String closing, int current, String comment) {
        List<Snippet.Stop> places = new ArrayList<>();
        int at = opening.length();
        for (String part : parts) {
            places.add(new Snippet.Stop(at, part.length()));
            at += part.length() + separator.length();
        }
        return new CallHelp.Form(opening + String.join(separator, parts) + closing, places, current, comment);
    }
}
