package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

    private StopDetails details() {
        return game.session.stopDetails();
    }

    private void assertRan(int frame, String... markers) {
        assertThat(details().linesRun(game.where(), frame).join())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(markers).map(game::location).toList());
    }

    @Test
    void theLinesThatHaveRunAreThoseOfOneCall() {
        game.typeToPrompt("sort");
        game.set(game.at("@total").withCondition("limit == 2"));
        game.typeToStop("sort");
        long state = game.fingerprint();
        assertRan(0);
        assertThat(game.fingerprint()).isEqualTo(state);

        game.breakAt("@count");
        game.session.resume();
        game.nextStop();
        assertRan(0, "@total", "@limit", "@small", "@deeper");
        assertRan(1, "@total", "@limit", "@small", "@deeper", "@recurse");
        assertRan(2, "@total", "@limit", "@large", "@deeper", "@recurse");

        game.breakAt();
        game.session.timeline().stepBack(StepKind.OVER);
        assertThat(game.nextStop()).isEqualTo("@deeper");
        assertRan(0, "@total", "@limit", "@small");
    }

    @Test
    void aCallsValuesAreItsVariablesAndThePlainPropertiesThatItNames() {
        game.runTo("sort", "@sorted");
        StopDetails.CallValues call = details().values(game.where(), 0).join();
        assertThat(call.start().line()).isBetween(game.line("@total") - 2, game.line("@total"));
        assertThat(call.values())
                .extracting(named -> named.name() + " = " + named.value())
                .containsExactlyInAnyOrder(
                        "fruit = Fruit 'pear'", "limit = 0", "total = -1", "fruit.ripeness = 1", "count = -1");
    }

    private List<String> targets() {
        return details().stepTargets(game.where()).join().stream()
                .map(StopDetails.StepTarget::name)
                .toList();
    }

    private String stepInto(String name) {
        int id = details()
                .stepTargets(game.where())
                .join()
                .get(targets().indexOf(name))
                .id();
        details().stepInto(game.where(), id).join();
        return game.nextStop();
    }

    @Test
    void aStepGoesIntoTheChosenCallAndOverTheOthers() {
        game.runTo("weigh", "@nested");
        assertThat(targets()).containsExactly("fruit.weight()", "twice(…)", "twice(…), call 2", "sum(…)");
        assertThat(stepInto("twice(…), call 2")).isEqualTo("@twice");
        assertThat(game.frameTitles()).startsWith("twice(1)");
        game.step(StepKind.OUT, 1);
        assertThat(targets()).containsExactly("sum(…)");
        assertThatThrownBy(details().stepInto(game.where(), 1)::join).hasMessageContaining("no such call");

        assertThat(game.step(StepKind.OVER, 1)).containsExactly("@choice");
        assertThat(stepInto("sum(…)")).as("a call that is not made").isEqualTo("@spread");
        assertThat(targets()).containsExactly("new Fruit(…)", "sum(…)");
        game.session.setFilters(new Filters(true, Set.of(game.location("@sum").file())));
        assertThat(stepInto("sum(…)")).isEqualTo("@sum");

        game.session.runTo(game.location("@each"));
        game.nextStop();
        assertThat(stepInto("[1, 2].forEach(…)")).isEqualTo("@callback");
    }

    @Test
    void aListedMethodIsEvaluatedOnTrial() {
        game.runTo("pick", "@ripen");
        long state = game.fingerprint();
        VariableView weight = game.find("self", "(inherited methods)", "weight");
        for (int times = 0; times < 2; times++) {
            assertThat(details().resultOf(game.where(), weight.handle()).join().value())
                    .isEqualTo("10");
        }
        VariableView ripen = game.find("self", "(inherited methods)", "ripen");
        assertThat(List.of(weight.callable(), ripen.callable())).containsExactly(true, false);
        assertThatThrownBy(details().resultOf(game.where(), ripen.handle())::join)
                .hasMessageContaining("without arguments");
        VariableView rotten = game.find("self", "(inherited methods)", "rotten");
        assertThatThrownBy(details().resultOf(game.where(), rotten.handle())::join)
                .hasCauseInstanceOf(DebugException.class);
        assertThat(game.fingerprint()).isEqualTo(state);
    }

    @Test
    void theStackShowsEditsOfPlainCapturedAndOptionalArguments() {
        game.runTo("label", "@label");
        game.assign(game.find("first"), "10");
        game.assign(game.find("second"), "20");
        game.assign(game.find("third"), "30");
        assertThat(game.session.frames(game.where(), 0, 1).join().get(0).title())
                .isEqualTo("label(10, 20, 30)");
    }
}
