package tadpole.vm.compiler.module;

import java.util.List;
import java.util.stream.Collectors;
import tadpole.vm.compiler.syntax.TemplateSlot;

/** One way to write an object's values: a template, with any {@code inherited} in it filled in. */
public record TemplateForm(List<TemplateSlot.Choice> slots) {
    /** As a template statement writes it, such as {@code 'name' @location? "desc"?}. */
    @Override
    public String toString() {
        return slots.stream().map(TemplateForm::describe).collect(Collectors.joining(" "));
    }

    public static String describe(TemplateSlot.Choice slot) {
        return slot.items().stream().map(TemplateForm::describe).collect(Collectors.joining("|"))
                + (slot.optional() ? "?" : "");
    }

    private static String describe(TemplateSlot.Item item) {
        String closing =
                switch (item.marker()) {
                    case SINGLE_QUOTED, DOUBLE_QUOTED -> item.marker().symbol();
                    case LIST -> "]";
                    default -> "";
                };
        return item.marker().symbol() + item.property().text() + closing;
    }
}
