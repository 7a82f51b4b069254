package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopDetailsTest {
    private static Path image;

    private DebugFixture game;

    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        image = ForkingGame.build(project, "orchard");
    }

    @BeforeEach
    void start() {
        game = new DebugFixture(
                Launch.of(image),
                new SourceFile(image.resolveSibling("orchard.t").toString()));
        game.session.start(false);
        game.outputAtPrompt();
    }

    @AfterEach
    void close() {
        game.close();
    }

    @Test
    void objectsGoByTheirSymbolsOrElseByClassAndName() {
        assertThat(game.watch("basket").value()).isEqualTo("basket");
        assertThat(game.watch("basket.contents").value())
                .matches("\\[Fruit 'pear', Fruit#\\d+ 'plum', Fruit#\\d+ 'plum', Fruit#\\d+]");
        assertThat(game.watch("new Fruit('fig')").value()).matches("Fruit#\\d+ 'fig'");
        assertThat(game.watch("[parse('pick'), parse('pluck'), parse('wait')]").value())
                .isEqualTo("[PickAction, PickAction(Pluck), command(Wait)]");

        game.runTo("pick", "@ripen");
        assertThat(game.frameTitles()).startsWith("Fruit 'pear'.ripen(2)", "PickAction.perform(Fruit 'pear')");
    }

    @Test
    void anObjectThatIsShownWithoutItsNumberCanStillBeWatched() {
        game.runTo("pick", "@ripen");
        VariableView.Member member = game.find("self", "ripeness").member();
        game.set(BreakpointSpec.on(new Trigger.Write(member.object(), "ripeness")));
        game.session.resume();
        game.nextStop();
        assertThat(game.stop.description()).contains("Fruit 'pear'.ripeness", "from 1 to 3");
    }
}
