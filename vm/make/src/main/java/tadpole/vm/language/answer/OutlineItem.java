package tadpole.vm.language.answer;

import java.util.List;

/** A line of a file's outline. Its children are its members, and then the objects that {@code +} puts inside it. */
public record OutlineItem(Declared declared, List<OutlineItem> children) {
    public OutlineItem {
        children = List.copyOf(children);
    }
}
