package tadpole.ui.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledSegment;
import org.jspecify.annotations.Nullable;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Indentation;
import tadpole.ui.syntax.Token;
import tadpole.ui.syntax.TokenKind;

/**
 * Colours an editor's text. Only lines near those on show are brought up to date, so that a quote which changes the
 * meaning of a whole long file costs no more than any other key. Lines count from 0.
 */
final class Painter {
    /** No line is lower than this many pixels, which bounds how many are on show. */
    private static final double LEAST_LINE_HEIGHT = 10;

    /** A text flow cannot hang its first line out, so a wrapped line's indentation shrinks and its gutter grows. */
    private static final String HANGING = "hanging";

    private static final Collection<String> NONE = List.of();
    private static final List<Collection<String>> STYLES = Stream.of(TokenKind.values())
            .<Collection<String>>map(kind ->
                    List.of("token-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-')))
            .toList();

    private final CodeArea area;
    private final Colouring colouring;

    /** What each line was last painted with; null if it has been edited since. */
    private final List<@Nullable Painted> painted = new ArrayList<>();

    private final TreeSet<Integer> wanted = new TreeSet<>();
    private Map<Integer, List<Accent>> accents = Map.of();
    private int lastShown;
    private int wrapColumn;

    /** A style for some characters of a line, over their colour. */
    record Accent(int line, int from, int to, String styleClass) {}

    private record Painted(List<Token> tokens, List<Accent> accents) {}

    /** A coloured text that belongs to no control yet, and so can be made in the background. */
    record Prepared(
            String text,
            Colouring colouring,
            EditableStyledDocument<Collection<String>, String, Collection<String>> document) {
        static Prepared of(String text) {
            var colouring = new Colouring(text);
            var builder = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                    SegmentOps.styledTextOps(), NONE, colouring.lineCount());
            for (int line = 0; line < colouring.lineCount(); line++) {
                List<Token> tokens = colouring.tokens(line);
                builder.addParagraph((tokens.isEmpty() ? Stream.of(new Token(TokenKind.PLAIN, "")) : tokens.stream())
                        .map(token -> new StyledSegment<>(token.text(), styleOf(token)))
                        .toList());
            }
            var document = new SimpleEditableStyledDocument<>(NONE, NONE);
            document.replace(0, 0, builder.build());
            return new Prepared(text, colouring, document);
        }
    }

    Painter(CodeArea area, Colouring colouring) {
        this.area = area;
        this.colouring = colouring;
        for (int line = 0; line < colouring.lineCount(); line++) {
            painted.add(new Painted(colouring.tokens(line), List.of()));
        }
    }

    void edited(EditedFile.Change change) {
        int first = change.shift().line() - 1;
        int count = change.shift().removed() + 1;
        colouring.replace(first, count, change.lines());
        painted.subList(first, first + count).clear();
        painted.addAll(first, Collections.nCopies(change.lines().size(), null));
        int reach = (int) (area.getHeight() / LEAST_LINE_HEIGHT);
        want(first, first + reach);
        // An edit that is out of sight, as by another program, can change the colours of what is in sight.
        want(Math.max(first, lastShown - reach), lastShown + reach);
    }

    /** Lines that reach beyond this column keep their indentation as they wrap. At 0, none does. */
    void wrapAt(int column) {
        if (column != wrapColumn) {
            wrapColumn = column;
            int reach = (int) (area.getHeight() / LEAST_LINE_HEIGHT);
            want(Math.max(0, lastShown - reach), lastShown + reach);
        }
    }

    /** The columns that the gutter must make up for. */
    int hangOf(int line) {
        StyledSegment<String, Collection<String>> first =
                area.getParagraph(line).getStyledSegments().get(0);
        return first.getStyle().contains(HANGING) ? Indentation.width(first.getSegment()) : 0;
    }

    void setAccents(List<Accent> all) {
        accents.keySet().forEach(line -> want(line, line));
        accents = all.stream().collect(Collectors.groupingBy(Accent::line));
        accents.keySet().forEach(line -> want(line, line));
    }

    /** Paints a line soon, if it needs it. The area must not be changed while it lays itself out or reports an edit. */
    void shown(int line) {
        lastShown = line;
        want(line, line);
    }

    private void want(int first, int last) {
        if (wanted.isEmpty()) {
            Platform.runLater(this::paintWanted);
        }
        IntStream.rangeClosed(first, last).forEach(wanted::add);
    }

    private void paintWanted() {
        List<Integer> lines = List.copyOf(wanted.subSet(0, colouring.lineCount()));
        wanted.clear();
        int index = 0;
        while (index < lines.size()) {
            int first = lines.get(index);
            int count = 0;
            while (index < lines.size() && lines.get(index) == first + count && isStale(first + count)) {
                count++;
                index++;
            }
            if (count == 0) {
                index++;
            } else {
                paint(first, count);
            }
        }
    }

    private Painted current(int line) {
        List<Accent> all = new ArrayList<>(accents.getOrDefault(line, List.of()));
        String text = colouring.text(line);
        int indent = Indentation.width(text);
        if (indent < wrapColumn / 2 && indent + text.strip().length() > wrapColumn) {
            all.add(new Accent(line, 0, Indentation.of(text).length(), HANGING));
        }
        return new Painted(colouring.tokens(line), all);
    }

    private boolean isStale(int line) {
        return !current(line).equals(painted.get(line));
    }

    private void paint(int first, int count) {
        var spans = new StyleSpansBuilder<Collection<String>>();
        for (int line = first; line < first + count; line++) {
            Painted now = current(line);
            painted.set(line, now);
            spans.add(NONE, line == first ? 0 : 1);
            int column = 0;
            for (Token token : now.tokens()) {
                for (int end = column + token.text().length(); column < end; column++) {
                    spans.add(accented(styleOf(token), now.accents(), column), 1);
                }
            }
        }
        StyleSpans<Collection<String>> styles = spans.create();
        if (styles.length() > 0) {
            area.setStyleSpans(first, 0, styles);
        }
    }

    private static Collection<String> styleOf(Token token) {
        return STYLES.get(Arrays.binarySearch(TokenKind.values(), token.kind()));
    }

    private static Collection<String> accented(Collection<String> colour, List<Accent> lineAccents, int column) {
        if (lineAccents.isEmpty()) {
            return colour;
        }
        return Stream.concat(
                        colour.stream(),
                        lineAccents.stream()
                                .filter(accent -> accent.from() <= column && column < accent.to())
                                .map(Accent::styleClass))
                .toList();
    }
}
