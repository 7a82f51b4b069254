package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HtmlScreenTest {
    private static final Launch HTML = DebugFixture.launch("gallery.t3").withDisplay(Launch.Display.HTML);

    private static DebugFixture started(Launch launch, String greeting) {
        var game = new DebugFixture(launch);
        game.session.start(false);
        assertThat(game.outputAtPrompt()).isEqualTo(greeting);
        return game;
    }

    private static DebugFixture startedWithHtml() {
        return started(HTML, "Class 3, banners 1.");
    }

    private static List<Markup> mainMarkup(DebugFixture game) {
        return game.shown.values().stream()
                .flatMap(event -> event instanceof ScreenEvent.Html html && html.window() == ScreenEvent.MAIN_WINDOW
                        ? html.markup().stream()
                        : Stream.empty())
                .toList();
    }

    @Test
    void aClientThatDoesNotAskGetsOnlyText() {
        try (var game = started(DebugFixture.launch("gallery.t3"), "Class 1, banners 0.")) {
            assertThat(game.shown.values()).allMatch(ScreenEvent.Text.class::isInstance);
        }
        try (var game = started(HTML.withDisplay(Launch.Display.TEXT), "Class 1, banners 0.")) {
            assertThat(game.shown.values()).contains(new ScreenEvent.Status(true, "0/0"));
        }
    }

    @Test
    void markupComesParsedAlongWithItsPlainText() {
        try (var game = startedWithHtml()) {
            assertThat(game.typeToPrompt("style")).isEqualTo("One & two");
            assertThat(mainMarkup(game))
                    .endsWith(
                            new Markup.Tag("a", false, Map.of("href", "say \"hi\"")), new Markup.Words("One"),
                            new Markup.Tag("a", true, Map.of()), new Markup.Words(" & two\n"));
        }
    }

    @Test
    void picturesComeOnlyFromResources() {
        try (var game = startedWithHtml()) {
            game.typeToPrompt("pictures");
            assertThat(mainMarkup(game))
                    .filteredOn(Markup.Illustration.class::isInstance)
                    .hasSize(1);
            assertThat(mainMarkup(game))
                    .contains(
                            new Markup.Tag("img", false, Map.of("src", "gone.png")),
                            new Markup.Tag("img", false, Map.of("src", "file:dot.png")));
        }
    }

    @Test
    void aGridTakesTextAsItStandsAtItsCursor() {
        try (var game = startedWithHtml()) {
            assertThat(game.typeToPrompt("grid")).isEqualTo("Columns 10.");
            assertThat(game.shown.values())
                    .containsSequence(
                            new BannerEvent.Created(
                                    2,
                                    1,
                                    BannerEvent.Order.LAST,
                                    0,
                                    BannerEvent.Edge.RIGHT,
                                    Set.of(BannerEvent.Trait.GRID)),
                            new BannerEvent.Sized(2, 10, BannerEvent.Unit.CHARACTERS),
                            new BannerEvent.GridText(2, 1, 2, "<a>", "#0000ff", "statusbg"),
                            new BannerEvent.GridText(2, 2, 0, "b", "#0000ff", "statusbg"));
        }
    }

    @Test
    void aWaitThatRanOutDoesNotTakeTheNextCommandOnResuming() {
        Recording recording;
        try (var game = startedWithHtml()) {
            game.typeToPrompt("wait");
            game.next(InputKind.class);
            game.typeToPrompt("style");
            recording = game.session.timeline().recording().join();
        }
        assertThat(recording.toScript()).isEqualTo("<eventscript>\n<line>wait\n<timeout>\n<line>style\n");
        try (var game = new DebugFixture(HTML.withRecording(recording))) {
            game.session.start(false);
            assertThat(game.next(Recording.Comparison.class)).isEqualTo(Recording.Comparison.SAME);
        }
    }

    @Test
    void bannersDialogsAndLinksSurviveTravelAndResuming() {
        Recording recording;
        List<ScreenEvent> first;
        try (var game = startedWithHtml()) {
            List.of("pictures", "grid", "ask").forEach(game::typeToPrompt);
            assertThat(game.shown.lastEntry().getValue())
                    .isEqualTo(new ScreenEvent.Question("Sure?", List.of("&Yes", "&No"), 1, 2));
            assertThat(game.typeToPrompt("1")).isEqualTo("Button 1.");
            assertThat(game.typeToPrompt("")).isEqualTo("File 2.");
            assertThat(game.typeToPrompt(InputKind.linkKey("next"))).isEqualTo("Event 3 next.");
            first = List.copyOf(game.shown.values());
            recording = game.session.timeline().recording().join();

            game.session
                    .timeline()
                    .goToEvent(game.session.timeline().turns().join().get(0).event());
            game.nextStop();
            assertThat(game.shown.values()).noneMatch(BannerEvent.GridText.class::isInstance);
            game.session.timeline().goToPresent();
            game.nextStop();
            assertThat(game.shown.values()).containsExactlyElementsOf(first);
        }
        assertThat(recording.toScript()).endsWith("<line>ask\n<dialog>1\n<file>\n<href>next\n");
        try (var game = new DebugFixture(HTML.withRecording(recording))) {
            game.session.start(false);
            assertThat(game.next(Recording.Comparison.class)).isEqualTo(Recording.Comparison.SAME);
            assertThat(game.shown.values()).containsExactlyElementsOf(first);
        }
    }
}
