package tadpole.ui.screen;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Markup;

/**
 * An element that is open, with the style and format of the text inside it.
 *
 * @param count a list's items or a table's rows so far
 * @param cells a table's cells that the next cell must keep clear of
 */
record Element(
        Markup.Tag tag, Style style, Format format, Format.@Nullable Table table, int count, List<Format.Cell> cells) {
    static final Element ROOT =
            new Element(new Markup.Tag("", false, Map.of()), Style.PLAIN, Format.PLAIN, null, 0, List.of());

    Element child(Markup.Tag childTag, Style childStyle, Format childFormat) {
        return new Element(childTag, childStyle, childFormat, null, 0, List.of());
    }

    Element counted(int newCount, List<Format.Cell> newCells) {
        return new Element(tag, style, format, table, newCount, newCells);
    }

    String name() {
        return tag.name();
    }
}
