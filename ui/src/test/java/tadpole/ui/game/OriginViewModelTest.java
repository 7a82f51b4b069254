package tadpole.ui.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tadpole.debugger.DebugException;
import tadpole.debugger.Markup;
import tadpole.debugger.Message;
import tadpole.debugger.Origin;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.moment.Moment;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.ScreenHistory;
import tadpole.ui.session.FakeGame;
import tadpole.ui.session.Shown;

class OriginViewModelTest {
    private static final TextSpot SPOT = new TextSpot(3, 7);
    private static final Message MESSAGE =
            new Message("fixedMsg", List.of(new Message.Way("Everywhere", "code", null)));

    private final FakeGame game = new FakeGame();
    private final List<String> done = new ArrayList<>();
    private final List<CompletableFuture<Optional<Origin>>> questions = new ArrayList<>();
    private final OriginViewModel model = new OriginViewModel(
            game.model,
            FakeGame.ONE_THREAD,
            new SourceActions() {
                @Override
                public void select(SourceLocation location, int column, int length) {
                    done.add(location + " " + column + "+" + length);
                }

                @Override
                public void insert(Message.Way way) {
                    done.add(way.code());
                }
            },
            message -> done.add("offer " + message.name()));

    OriginViewModelTest() {
        game.libraryFiles = Set.of(FakeGame.THING);
        game.model.open(Path.of("cave.t3"));
        game.origins = new TextOrigins() {
            @Override
            public CompletableFuture<Optional<Origin>> at(int event, int letter) {
                questions.add(new CompletableFuture<>());
                return questions.get(questions.size() - 1);
            }

            @Override
            public CompletableFuture<List<Origin>> ofLatest(String words) {
                throw new AssertionError(words);
            }

            @Override
            public CompletableFuture<Optional<Message>> messageOf(Origin origin) {
                return CompletableFuture.completedFuture(Optional.of(MESSAGE));
            }
        };
    }

    /** The x of "fixed". */
    private static Optional<Origin> in(SourceFile file) {
        return Optional.of(new Origin(
                "stove.desc", new SourceLocation(file, 9), 20, "It is fixed.", 8, 1, Moment.startOfTick(5), null));
    }

    private String finding() {
        return model.finding().getValue().orElseThrow().text();
    }

    @Test
    void onlyTheLatestClickOpensItsWord() {
        model.openSource(SPOT);
        model.openSource(SPOT);
        questions.get(1).complete(in(FakeGame.CAVE));
        questions.get(0).complete(in(FakeGame.THING));
        assertThat(done).containsExactly("cave.t:9 18+5");
        assertThat(finding()).isEqualTo("stove.desc, cave.t:9");
    }

    @Test
    void aLibrarysTextIsOverriddenAndTheAuthorsOwnIsOpened() {
        model.override(SPOT);
        questions.get(0).complete(in(FakeGame.THING));
        model.override(SPOT);
        questions.get(1).complete(in(FakeGame.CAVE));
        assertThat(done).containsExactly("offer fixedMsg", "cave.t:9 18+5");
        assertThat(finding()).contains("your own");
    }

    @Test
    void aFailureOrAnUnknownOriginIsSaid() {
        model.openSource(SPOT);
        questions.get(0).completeExceptionally(new DebugException("Turn 1 is too long ago to be replayed."));
        assertThat(finding()).contains("too long ago");
        model.openSource(SPOT);
        questions.get(1).complete(Optional.empty());
        assertThat(finding()).startsWith("No string was found");
        assertThat(done).isEmpty();
    }

    @Test
    void aCharacterOnTheScreenKnowsItsEventAndLetterHoweverManyEventsMadeItsLine() {
        var screens = new ScreenHistory();
        for (int event = 0; event < 100; event++) {
            List<Markup> markup =
                    List.of(new Markup.Words("a,  b"), new Markup.Tag("q", false, Map.of()), new Markup.Words("c"));
            screens.add(new Shown(event, new ScreenEvent.Html(ScreenEvent.MAIN_WINDOW, markup, "")));
        }
        List<Inline> parts = screens.screen().main().lines().get(0).parts();
        Inline.Run last = (Inline.Run) parts.get(parts.size() - 1);
        assertThat(TextSpot.in(parts.get(0), 3)).isEqualTo(new TextSpot(0, 1));
        assertThat(TextSpot.in(last, last.text().lastIndexOf('c'))).isEqualTo(new TextSpot(99, 2));
    }
}
