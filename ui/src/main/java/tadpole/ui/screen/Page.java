package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tadpole.debugger.Markup;
import tadpole.debugger.Picture;

/** The contents of a text window, and the meaning of the HTML TADS that is written to it. */
public final class Page {
    private static final int DEEPEST_NESTING = 64;
    private static final int DEEPEST_TABLE = 4;
    private static final int WIDEST_TABLE = 40;
    private static final int MOST_TAB_STOPS = 50;
    private static final int TALLEST_BREAK = 50;
    private static final int LONGEST_NOTE = 200;

    private static final Set<String> BLOCKS =
            Set.of("center", "div", "address", "caption", "lh", "dt", "dd", "li", "td", "th", "tr", "table");
    private static final Set<String> PARAGRAPHS =
            Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "bq", "pre", "listing", "xmp");
    private static final Set<String> LISTS = Set.of("ul", "ol", "dl", "dir", "menu");

    /** Tags whose loss leaves nothing out. */
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("html", "head", "nobr", "wrap", "nolog", "span", "tbody", "thead", "tfoot", "wbr");

    private final Lines lines;
    private final List<Element> open = new ArrayList<>(List.of(Element.ROOT));
    private final Map<String, Integer> tabStops = new HashMap<>();
    private String color = "";
    private String background = "";
    private int quoteDepth;
    private int tables;
    private int event;

    Page(int capacity) {
        this(new Lines(capacity));
    }

    private Page(Lines lines) {
        this.lines = lines;
    }

    Page copy() {
        var copy = new Page(lines.copy());
        copy.open.addAll(open.subList(1, open.size()));
        copy.tabStops.putAll(tabStops);
        copy.color = color;
        copy.background = background;
        copy.quoteDepth = quoteDepth;
        copy.tables = tables;
        return copy;
    }

    /** The last is the line being written, even if it is empty. */
    public List<Line> lines() {
        return lines.all();
    }

    public String color() {
        return color;
    }

    public String background() {
        return background;
    }

    void clear() {
        lines.clear();
        open.subList(1, open.size()).clear();
        color = "";
        background = "";
        quoteDepth = 0;
    }

    /** Adds text that has been laid out already. */
    void writePlain(String text, int number) {
        lines.writeWords(text, Style.PLAIN.with(Style.Effect.PREFORMATTED), Format.PLAIN, number, 0);
    }

    void writeCommand(String command, int number) {
        lines.write(
                command + "\n", Style.PLAIN.with(Style.Effect.PREFORMATTED).with(Style.Effect.TYPED), format(), number);
    }

    /** Adds a line of our own. */
    void writeNote(String text, int number) {
        event = number;
        lines.endLine();
        note(text);
        lines.endLine();
    }

    /** {@code letter} counts those that came before in the event. */
    void write(Markup markup, int number, int letter) {
        event = number;
        if (markup instanceof Markup.Tag tag && tag.closing()) {
            closing(tag.name());
        } else if (style().has(Style.Effect.HIDDEN)) {
            return;
        } else if (markup instanceof Markup.Words words) {
            lines.writeWords(words.text(), style(), format(), event, letter);
        } else if (markup instanceof Markup.Illustration illustration) {
            picture(illustration.tag(), illustration.picture());
        } else if (markup instanceof Markup.Tag tag) {
            opening(tag);
        }
    }

    private Element innermost() {
        return open.get(open.size() - 1);
    }

    private Style style() {
        return innermost().style();
    }

    private Format format() {
        return innermost().format();
    }

    private void opening(Markup.Tag tag) {
        switch (tag.name()) {
            case "br" -> lineBreak(Format.Length.number(tag, "height", 1));
            case "hr" -> {
                lines.endLine();
                lines.add(new Inline.Rule(style(), event), format());
                lines.endLine();
            }
            case "q" -> lines.add(quoteDepth++ % 2 == 0 ? "“" : "‘", style(), format(), event);
            case "tab" -> tab(tag);
            case "body" -> body(tag);
            case "img" -> note("Picture not available: " + describe(tag));
            case "sound" -> note(tag.has("src") ? "Sound: " + describe(tag) : "Sound stops");
            case "aboutbox" -> {
                writeNote("About box", event);
                push(tag, style().with(Style.Effect.HIDDEN), format());
            }
            case "li" -> listItem(tag);
            case "table" -> table(tag);
            case "tr" -> row(tag);
            case "td", "th" -> cell(tag);
            default -> container(tag);
        }
    }

    private void container(Markup.Tag tag) {
        String name = tag.name();
        Style inside = TextTags.styleInside(tag, style());
        if (inside != null) {
            push(tag, inside, format());
        } else if (BLOCKS.contains(name) || PARAGRAPHS.contains(name) || LISTS.contains(name)) {
            block(tag);
        } else if (!WITHOUT_EFFECT.contains(name) && !name.startsWith("!")) {
            note("Unknown tag: <" + name + ">");
        }
    }

    private void block(Markup.Tag tag) {
        String name = tag.name();
        boolean term = name.equals("dt") || name.equals("dd");
        if (innermost().name().equals("p")
                || (term && Set.of("dt", "dd").contains(innermost().name()))) {
            closeFrom(open.size() - 1);
        }
        edgeOf(name);
        Format where = format().aligned(Format.Alignment.of(tag, format().alignment()));
        switch (name) {
            case "p" -> {
                // Games use a bare one as a blank line, and never close it.
                if (tag.has("align")) {
                    push(tag, style(), where);
                }
            }
            case "center", "caption" -> push(tag, style(), where.aligned(Format.Alignment.CENTER));
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                push(tag, style().with(Style.Effect.BOLD).sized('7' - name.charAt(1)), where);
            case "pre", "listing", "xmp" ->
                push(tag, style().with(Style.Effect.PREFORMATTED).with(Style.Effect.FIXED), where);
            case "address" -> push(tag, style().with(Style.Effect.ITALIC), where);
            case "blockquote", "bq", "dd", "ul", "ol", "dir", "menu" -> push(tag, style(), where.indented());
            default -> push(tag, style(), where);
        }
    }

    private void edgeOf(String name) {
        if (PARAGRAPHS.contains(name)) {
            lines.separate(format());
        } else if (BLOCKS.contains(name) || LISTS.contains(name)) {
            lines.endLine();
        }
    }

    private void push(Markup.Tag tag, Style style, Format format) {
        if (open.size() == DEEPEST_NESTING) {
            open.remove(1);
        }
        open.add(innermost().child(tag, style, format));
    }

    /** The place of the innermost open element with one of the names, or 0 if there is none. */
    private int find(Set<String> names) {
        int at = open.size() - 1;
        while (at > 0 && !names.contains(open.get(at).name())) {
            at--;
        }
        return at;
    }

    private void closing(String name) {
        int at = find(Set.of(name));
        if (at > 0) {
            closeFrom(at);
        } else if (name.equals("p") && !style().has(Style.Effect.HIDDEN)) {
            edgeOf(name);
        } else if (name.equals("q") && quoteDepth > 0 && !style().has(Style.Effect.HIDDEN)) {
            lines.add(--quoteDepth % 2 == 0 ? "”" : "’", style(), format(), event);
        }
    }

    private void closeFrom(int at) {
        while (open.size() > at) {
            Element closed = open.remove(open.size() - 1);
            edgeOf(closed.name());
            // An empty cell still has a width and a colour.
            boolean isCell = closed.format().cells().size() > format().cells().size();
            if (isCell
                    && lines.lastFormat().cells().stream()
                            .noneMatch(
                                    closed.format().cells().get(format().cells().size())::equals)) {
                lines.breakLine(closed.format());
            }
        }
    }

    private void lineBreak(int height) {
        if (height == 1) {
            lines.breakLine(format());
            return;
        }
        lines.endLine();
        for (int i = 0; i < Math.min(height, TALLEST_BREAK); i++) {
            lines.breakLine(format());
        }
    }

    private void tab(Markup.Tag tag) {
        Format.Alignment alignment = Format.Alignment.of(tag, Format.Alignment.LEFT);
        int multiple = Format.Length.number(tag, "multiple", 0);
        if (tag.has("id")) {
            if (tabStops.size() == MOST_TAB_STOPS) {
                tabStops.clear();
            }
            tabStops.put(tag.text("id").toLowerCase(Locale.ROOT), lines.column());
        } else if (tag.has("to")) {
            int stop = tabStops.getOrDefault(tag.text("to").toLowerCase(Locale.ROOT), 0);
            lines.pad(stop - lines.column(), style(), format(), event);
        } else if (alignment != Format.Alignment.LEFT) {
            lines.add(new Inline.Tab(alignment, style(), event), format());
        } else {
            int columns = multiple > 0 ? multiple - lines.column() % multiple : Format.Length.number(tag, "indent", 0);
            lines.pad(columns, style(), format(), event);
        }
    }

    private void body(Markup.Tag tag) {
        color = Colors.parse(tag.text("text"));
        background = Colors.parse(tag.text("bgcolor"));
        if (tag.has("background")) {
            writeNote("Background picture: " + tag.text("background"), event);
        }
    }

    private void listItem(Markup.Tag tag) {
        int at = find(LISTS);
        if (at > 0) {
            closeFrom(at + 1);
        }
        Element list = open.get(at);
        int next = list.count() == 0 ? Format.Length.number(list.tag(), "start", 1) : list.count() + 1;
        int number = Format.Length.number(tag, "value", next);
        open.set(at, list.counted(number, List.of()));
        lines.endLine();
        push(tag, style(), format());
        lines.add(TextTags.marker(list.tag(), number), style(), format(), event);
        lines.pad(1, style(), format(), event);
    }

    private void table(Markup.Tag tag) {
        lines.endLine();
        boolean border = tag.has("border") && Format.Length.number(tag, "border", 1) > 0;
        var table = new Format.Table(
                ++tables, border, Format.Length.of(tag, "width"), Format.Alignment.of(tag, format().alignment()));
        push(tag, style(), format());
        if (format().cells().size() < DEEPEST_TABLE) {
            open.set(open.size() - 1, new Element(tag, style(), format(), table, 0, List.of()));
        }
    }

    private void row(Markup.Tag tag) {
        int at = find(Set.of("table"));
        if (at > 0) {
            closeFrom(at + 1);
            Element table = open.get(at);
            List<Format.Cell> reachingDown = table.cells().stream()
                    .filter(cell -> cell.row() + cell.rowSpan() > table.count())
                    .toList();
            open.set(at, table.counted(table.count() + 1, reachingDown));
            push(tag, style(), format());
        }
    }

    private void cell(Markup.Tag tag) {
        if (find(Set.of("tr")) < find(Set.of("table"))) {
            row(new Markup.Tag("tr", false, Map.of()));
        }
        int at = find(Set.of("table"));
        Element element = open.get(at);
        Format.Table table = element.table();
        if (table == null) {
            lines.endLine();
            return;
        }
        closeFrom(find(Set.of("tr")) + 1);
        Markup.Tag row = innermost().tag();
        String fill = Stream.of(tag, row, element.tag())
                .map(each -> Colors.parse(each.text("bgcolor")))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
        int column = firstFreeColumn(element.cells());
        var cell = new Format.Cell(
                table,
                element.count() - 1,
                column,
                span(tag, "rowspan"),
                span(tag, "colspan"),
                Format.Length.of(tag, "width"),
                fill);
        if (column < WIDEST_TABLE) {
            open.set(
                    at,
                    element.counted(
                            element.count(),
                            Stream.concat(element.cells().stream(), Stream.of(cell))
                                    .toList()));
        }
        boolean heading = tag.name().equals("th");
        Format.Alignment usual = Format.Alignment.of(row, heading ? Format.Alignment.CENTER : Format.Alignment.LEFT);
        push(
                tag,
                heading ? style().with(Style.Effect.BOLD) : style(),
                format().inside(cell, Format.Alignment.of(tag, usual)));
    }

    private static int span(Markup.Tag tag, String attribute) {
        return Math.max(1, Math.min(WIDEST_TABLE, Format.Length.number(tag, attribute, 1)));
    }

    private static int firstFreeColumn(List<Format.Cell> taken) {
        return IntStream.range(0, WIDEST_TABLE)
                .filter(column -> taken.stream()
                        .noneMatch(cell -> column >= cell.column() && column < cell.column() + cell.columnSpan()))
                .findFirst()
                .orElse(WIDEST_TABLE);
    }

    private void picture(Markup.Tag tag, Picture picture) {
        PictureSize.of(picture)
                .ifPresentOrElse(
                        size -> lines.add(
                                new Inline.Figure(
                                        picture,
                                        size.scaledTo(pixels(tag, "width"), pixels(tag, "height")),
                                        describe(tag),
                                        style(),
                                        event),
                                format()),
                        () -> note("Picture too large, or not PNG or JPEG: " + describe(tag)));
    }

    private static int pixels(Markup.Tag tag, String attribute) {
        Format.Length length = Format.Length.of(tag, attribute);
        return length.percent() ? 0 : length.amount();
    }

    private static String describe(Markup.Tag tag) {
        return tag.text("alt").isBlank() ? tag.text("src") : tag.text("alt") + " (" + tag.text("src") + ")";
    }

    private void note(String text) {
        String brief = text.length() > LONGEST_NOTE ? text.substring(0, LONGEST_NOTE) + "…" : text;
        Style note = Style.PLAIN.with(Style.Effect.NOTE);
        Link link = style().link();
        lines.write("[" + brief + "]", link == null ? note : note.linked(link), format(), event);
    }
}
