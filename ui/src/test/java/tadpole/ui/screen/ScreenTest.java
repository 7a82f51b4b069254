package tadpole.ui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.InputKind;
import tadpole.debugger.Markup;
import tadpole.debugger.Picture;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.session.Shown;

class ScreenTest {
    private static final Pattern PIECE = Pattern.compile("<(/?)(\\w+)([^>]*)>|[^<]+");

    private final ScreenHistory history = new ScreenHistory();
    private int events;

    private int show(ScreenEvent content) {
        history.add(new Shown(events, content));
        return events++;
    }

    private int write(String html) {
        return write(ScreenEvent.MAIN_WINDOW, html);
    }

    private int write(int window, String html) {
        List<Markup> markup = PIECE.matcher(html)
                .results()
                .<Markup>map(piece -> piece.group(2) == null
                        ? new Markup.Words(piece.group())
                        : new Markup.Tag(piece.group(2), !piece.group(1).isEmpty(), attributes(piece.group(3))))
                .toList();
        return show(new ScreenEvent.Html(window, markup, ""));
    }

    private static Map<String, String> attributes(String source) {
        return Stream.of(source.strip().split(" "))
                .map(pair -> (pair + "=").split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private void openBanner(int number, BannerEvent.Order order, int other, Set<BannerEvent.Trait> traits) {
        show(new BannerEvent.Created(number, ScreenEvent.MAIN_WINDOW, order, other, BannerEvent.Edge.TOP, traits));
    }

    private List<Line> lines() {
        return history.screen().main().lines();
    }

    private String text() {
        return text(lines());
    }

    private static String text(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("|"));
    }

    private List<String> bannerTexts() {
        return history.screen().banners().stream()
                .map(banner -> text(banner.lines()))
                .toList();
    }

    @Test
    void spacesAndBlankLinesMerge() {
        write("  one  <b> two </b> \n\nthree<p>\u000b<q>a <q>b</q></q><br><br><pre>x  y\n\nz</pre>");
        assertThat(text()).isEqualTo("one two|three||“a ‘b’”||x  y||z||");
    }

    @Test
    void stylesNestAndOnlyRealColoursCount() {
        write("<font color=navy size=+1><b>a</b><font color=url(x);>b</font></font></i>c");
        assertThat(lines().get(0).parts())
                .extracting(Inline::style)
                .containsExactly(
                        new Style(Set.of(Style.Effect.BOLD), 4, "#000080", "", null),
                        new Style(Set.of(), 4, "#000080", "", null),
                        Style.PLAIN);
    }

    @Test
    void listsAreNumberedAndIndented() {
        write("<ol type=I start=4><li>a<ul><li> b</ul><li>c</ol><center>d</center>");
        assertThat(text()).isEqualTo("IV. a|• b|V. c|d|");
        assertThat(lines()).extracting(line -> line.format().indent()).containsExactly(1, 2, 1, 0, 0);
        assertThat(lines().get(3).format().alignment()).isEqualTo(Format.Alignment.CENTER);
    }

    @Test
    void cellsKeepClearOfThoseThatSpan() {
        write("<table><tr><td rowspan=2>a<td> <td>b<tr><td colspan=2>c<tr><td>d</table>after");
        List<Block> blocks = Block.of(lines(), 0);
        assertThat(blocks).hasSize(2);
        assertThat(blocks.get(0).lines())
                .extracting(line -> line.text()
                        + line.format().cells().get(0).row()
                        + line.format().cells().get(0).column())
                .containsExactly("a00", "01", "b02", "c11", "d20");
    }

    @Test
    void whatCannotBeShownIsMarked() {
        write("<title>Cave</title><sound src=drip.ogg><img src=map.png alt=Map><blink>x</blink>");
        assertThat(text()).isEqualTo("[Sound: drip.ogg][Picture not available: Map (map.png)][Unknown tag: <blink>]x");
    }

    @Test
    void aPictureIsMeasuredBeforeItIsDecoded() {
        assertThat(PictureSize.of(png(640, 480))).contains(new PictureSize(640, 480));
        assertThat(PictureSize.of(png(60_000, 60_000))).isEmpty();
        assertThat(PictureSize.of(new Picture(ByteBuffer.allocate(3)))).isEmpty();
        var jpeg = ByteBuffer.allocate(30)
                .putInt(0xFFD8FFE0)
                .putInt(0x00040000)
                .putInt(0xFFC00011)
                .put((byte) 8)
                .putInt(0x00200040);
        assertThat(PictureSize.of(new Picture(jpeg.rewind()))).contains(new PictureSize(64, 32));
    }

    private static Picture png(int width, int height) {
        return new Picture(ByteBuffer.allocate(24)
                .putLong(0, 0x89504E470D0A1A0AL)
                .putInt(16, width)
                .putInt(20, height));
    }

    @Test
    void bannersComeFromHandlesTagsAndTheStatusLine() {
        openBanner(1, BannerEvent.Order.LAST, 0, Set.of());
        openBanner(2, BannerEvent.Order.BEFORE, 1, Set.of(BannerEvent.Trait.GRID));
        write(1, "first\n");
        show(new BannerEvent.GridText(2, 1, 2, "abc", "text", ""));
        show(new BannerEvent.GridText(2, 1, 3, "X", "text", ""));
        write("<banner id=a>old</banner>main<banner id=A>new</banner><banner id=b>gone</banner><banner remove id=b>");
        show(new ScreenEvent.Status(false, "Cave"));
        assertThat(bannerTexts()).containsExactly("|  aXc", "first", "new", "Cave");
        assertThat(text()).isEqualTo("main");
    }

    @Test
    void goingBackRestoresClearedTextBannersAndOpenTags() {
        openBanner(1, BannerEvent.Order.FIRST, 0, Set.of());
        write(1, "Cave");
        write("<b>dark");
        int later = write("</b>");
        show(new ScreenEvent.Cleared());
        show(new BannerEvent.Deleted(1));
        IntStream.range(0, 2_000).forEach(i -> write("more\n"));
        history.retract(later);
        write("er");
        assertThat(text()).isEqualTo("darker");
        assertThat(lines().get(0).parts()).allMatch(part -> part.style().has(Style.Effect.BOLD));
        assertThat(bannerTexts()).containsExactly("Cave");
    }

    @Test
    void aFloodIsBoundedAndLeavesTheTurnsBeforeIt() {
        write(">");
        int flood = show(new ScreenEvent.Typed(InputKind.LINE, "shout")) + 1;
        var endless = new ScreenEvent.Text("x".repeat(31_000));
        IntStream.range(0, 250).forEach(i -> show(endless));
        assertThat(text().length()).isBetween(Screen.CAPACITY / 2, Screen.CAPACITY + Lines.LONGEST_LINE);
        assertThat(lines()).allMatch(line -> line.text().length() <= Lines.LONGEST_LINE);
        history.retract(flood + 10);
        assertThat(text()).endsWith("[The text from here on is no longer kept]|");
        history.retract(flood);
        assertThat(text()).isEqualTo(">shout|");
    }
}
