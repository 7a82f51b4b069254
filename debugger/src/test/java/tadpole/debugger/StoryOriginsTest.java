package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.story.Library;

/** Text to source on the real libraries. */
class StoryOriginsTest {
    private static Origin latest(DebugFixture game, String words) {
        return game.session.textOrigins().ofLatest(words).join().get(0);
    }

    @ParameterizedTest
    @EnumSource
    void textLeadsToItsStringAndARefusalToOverridesThatWork(Library library, @TempDir Path folder) throws IOException {
        Message message;
        String refusal;
        try (var game = Stories.atPrompt(Launch.of(Stories.build(library, folder)))) {
            List.of("look", "take stove", "take kettle", "open box").forEach(game::typeToPrompt);
            assertThat(latest(game, "Shelves climb").location()).isEqualTo(game.location("@pantryDesc"));
            assertThat(latest(game, "bolted down").owner()).isEqualTo("stove.cannotTakeMsg");
            assertThat(latest(game, "too hot").location()).isEqualTo(game.location("@hot"));
            assertThat(latest(game, "silver coin").location()).isEqualTo(game.location("@coin"));
            assertThat(game.session
                            .textOrigins()
                            .messageOf(latest(game, "bolted"))
                            .join())
                    .isEmpty();
            refusal = game.typeToPrompt("take clock").replace(">", "").strip();
            message = game.session
                    .textOrigins()
                    .messageOf(latest(game, refusal))
                    .join()
                    .orElseThrow();
            assertThat(new OriginCensus(game.session, game.shown).wrong).isEmpty();
        }
        assertThat(message.name()).startsWith("cannotTake");
        assertThat(message.ways()).extracting(Message.Way::title).containsExactly("Only for clock", "Everywhere");

        List<String> source = new ArrayList<>(Files.readAllLines(folder.resolve("story.t")));
        source.add(
                Objects.requireNonNull(message.ways().get(0).object()).last() - 1,
                reworded(message.ways().get(0), "Own"));
        source.add(reworded(message.ways().get(1), "General"));
        try (var game = Stories.atPrompt(Launch.of(Stories.build(library, String.join("\n", source), folder)))) {
            assertThat(game.typeToPrompt("take clock")).startsWith("Own");
            assertThat(game.typeToPrompt("take dresser")).startsWith("General");
        }
    }

    private static String reworded(Message.Way way, String word) {
        return way.code().replaceFirst("'", "'" + word + " ");
    }

    /** The measurement of docs/story.md, on any game. */
    @Test
    void nearlyEverySentenceOfAWalkthroughLeadsToItsString() throws IOException {
        String image = System.getProperty("tadpole.image");
        String script = System.getProperty("tadpole.script");
        assumeTrue(image != null && script != null, "-Dtadpole.image and -Dtadpole.script name no game");
        Launch launch = Launch.of(Path.of(image))
                .withUnseeded(true)
                .withDebuggerHidden(true)
                .withReplay(Path.of(script));
        try (var game = new DebugFixture(launch)) {
            game.session.setFilters(new Filters(false, Set.of()));
            game.session.start(false);
            game.next(Object.class);
            var census = new OriginCensus(game.session, game.shown);
            System.out.println(census);
            assertThat(census.wrong).isEmpty();
            assertThat(census.traced).as("%s", census.unknown).isGreaterThanOrEqualTo((int)
                    Math.ceil(census.sentences * 0.98));
        }
    }
}
