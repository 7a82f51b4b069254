package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BreakpointsTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    @Test
    void aConditionPicksOneTurnOfALoop() {
        game.set(game.at("@burn").withCondition("fuel == 2"));
        assertThat(game.typeToStop("loop")).isEqualTo("@burn");
        assertThat(game.find("fuel").value()).isEqualTo("2");
        assertThat(game.resumeToPrompt()).isEqualTo("3 2 1 out");
    }

    @Test
    void aHitCountSkipsEarlierArrivals() {
        game.set(game.at("@burn").withHitCount(3), game.at("@out").withEnabled(false));
        game.typeToStop("loop");
        assertThat(game.find("fuel").value()).isEqualTo("1");
        assertThat(game.stop.hit()).containsExactly(game.at("@burn").withHitCount(3));
        assertThat(game.resumeToPrompt()).endsWith("out");
    }

    @Test
    void aLogMessageDoesNotStop() {
        game.set(game.at("@burn").withLogMessage("<<lamp.name>> has {fuel * 10}"));
        assertThat(game.typeToPrompt("loop")).isEqualTo("3 2 1 out");
        assertThat(game.log).extracting(LogEntry::message).containsExactly("lamp has 30", "lamp has 20", "lamp has 10");
    }

    @Test
    void aFaultyConditionStopsOnceAndSaysWhy() {
        game.set(game.at("@burn").withCondition("[1][fuel + 5]"));
        game.typeToStop("loop");
        assertThat(game.stop.description()).contains("[1][fuel + 5]", "index out of range");
        assertThat(game.resumeToPrompt()).isEqualTo("3 2 1 out");
    }

    @Test
    void stopsInAFunctionOrMethodByName() {
        game.set(call("takeScene"), call("Item.take"), call("crate.take"));
        assertThat(game.typeToStop("take")).isEqualTo("@scene-take");
        game.session.resume();
        assertThat(game.nextStop()).isEqualTo("@item-take");
        assertThat(game.stop.hit()).containsExactly(call("Item.take"));
    }

    @Test
    void saysWhichNameTheGameLacks() {
        assertThat(game.set(call("lamp.fly"), BreakpointSpec.on(new Trigger.Throw("lampp"))))
                .extracting(BreakpointStatus::problem)
                .containsExactly("the game has no property named fly", "the game has no class named lampp");
    }

    @Test
    void stopsOnceAtAThrowThatPassesThroughFinally() {
        game.set(BreakpointSpec.on(new Trigger.Throw("Exception")));
        assertThat(game.typeToStop("throw")).isEqualTo("@throw");
        assertThat(game.resumeToPrompt()).isEqualTo("Tidied.\nCaught.");
    }

    @Test
    void stopsWhereOneObjectsPropertyIsWrittenOrUndone() {
        game.set(BreakpointSpec.on(new Trigger.Write("lamp", "location")));
        assertThat(game.typeToStop("move")).isEqualTo("@carry");
        assertThat(game.stop.description()).isEqualTo("lamp.location was set from crate to cellar");
        assertThat(game.frameTitles().get(0)).isEqualTo("carry(lamp, cellar)");
        game.resumeToPrompt();
        assertThat(game.typeToStop("undo")).isEqualTo("@undo");
        assertThat(game.stop.description()).contains("undo", "from cellar to crate");
    }

    @Test
    void stopsWhenAnExpressionChangesOrTurnsTrue() {
        game.set(
                BreakpointSpec.on(new Trigger.Change("crate.location", false)),
                BreakpointSpec.on(new Trigger.Change("gLamp.location == cellar", true)));
        game.typeToStop("move");
        assertThat(game.stop.description()).isEqualTo("crate.location changed from cellar to nil");
        game.session.resume();
        game.nextStop();
        assertThat(game.stop.description()).isEqualTo("gLamp.location == cellar has turned true");
    }

    @Test
    void errorsCanBeLetPass() {
        game.session.setFilters(new Filters(false, Set.of()));
        assertThat(game.typeToPrompt("error")).isEqualTo("Error 2015.");
    }

    @Test
    void aFileWithoutCodeHasNoVerifiedBreakpoints() {
        var elsewhere = BreakpointSpec.at(new SourceLocation(new SourceFile("other.t"), 3));
        assertThat(game.session.setBreakpoints(List.of(elsewhere)).get(0).verified())
                .isFalse();
    }

    private static BreakpointSpec call(String name) {
        return BreakpointSpec.on(new Trigger.Call(name));
    }
}
