package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    @Test
    void seesLocalsSelfMacrosAndClosures() {
        game.runTo("take", "@item-report");
        assertThat(game.watch("[1, 2].mapAll({n: verb + n + name + gLamp.weight})")
                        .value())
                .isEqualTo("['takes1lamp1', 'takes2lamp1']");
        assertThat(game.session
                        .evaluate(game.stop.id(), 1, "definingobj", Evaluation.WATCH)
                        .join()
                        .value())
                .isEqualTo("lamp");
    }

    @Test
    void aWatchChangesNothing() {
        game.runTo("move", "@moved");
        long before = game.fingerprint();
        String roll = game.watch("rand(1000)").value();
        assertThat(game.watch("(trips = 9, lamp.take('Al'), carry(lamp, nil), undo(), rand(9), trips)")
                        .value())
                .isEqualTo("9");
        assertThat(game.fingerprint()).isEqualTo(before);
        assertThat(game.resumeToPrompt()).isEqualTo("Moved in 2 trips, roll " + roll + ".");
    }

    @Test
    void whatAWatchMakesCanBeExpandedButNotEdited() {
        game.runTo("take", "@item-report");
        VariableView made = game.watch("new Vector([lamp, 5])");
        List<VariableView> elements = game.children(made);
        assertThat(elements).extracting(VariableView::value).containsExactly("lamp", "5");
        assertThat(elements).noneMatch(VariableView::editable);
        game.assign(game.children(elements.get(0)).get(0), "bright");
        assertThat(game.watch("lamp.glow").value()).isEqualTo("bright");
        assertThatThrownBy(() -> game.children(made)).hasMessageContaining("evaluate it again");
    }

    @Test
    void aWatchThatOnlyNamesAVariableOrPropertyCanBeAssigned() {
        game.runTo("take", "@item-report");
        assertThat(game.watch("gLamp.weight").member().object()).isEqualTo("lamp");
        game.assign(game.watch("gLamp.weight"), "4");
        game.assign(game.watch("name"), "'torch'");
        game.assign(game.watch("verb"), "'lifts'");
        assertThat(game.watch("[lamp.weight, lamp.name, verb]").value()).isEqualTo("[4, 'torch', 'lifts']");
        assertThat(game.watch("0 + lamp.weight").editable()).isFalse();
    }

    @Test
    void theConsolesChangesStayEvenAtThePrompt() {
        game.console("lamp.name = 'oil ' + lamp.name");
        game.console("lamp.take('Cy')");
        assertThat(game.output()).isEqualTo("Cy takes the oil lamp.");
        assertThat(game.typeToPrompt("take")).startsWith("Ann takes the oil lamp.");
    }

    @Test
    void aBadExpressionSaysWhyAndHarmsNothing() {
        game.runTo("take", "@item-report");
        assertThatThrownBy(() -> game.watch("forever()")).hasMessageContaining("cut off");
        assertThatThrownBy(() -> game.watch("inputLine()")).hasMessageContaining("asks for input");
        assertThatThrownBy(() -> game.watch("recurse(1)")).hasMessageContaining("stack overflow");
        assertThatThrownBy(() -> game.watch("cellar.location.name")).hasMessageContaining("'name' of nil");
        assertThatThrownBy(() -> game.watch("saveGame('x.t3v')")).hasMessageContaining("cannot use files");
        assertThatThrownBy(() -> game.console("verb +")).hasCauseInstanceOf(DebugException.class);
        assertThat(game.resumeToPrompt()).isEqualTo("Ann takes the lamp.\nLoad 2, weight 1.");
    }

    @Test
    void completesVariablesSymbolsAndProperties() {
        game.runTo("take", "@item-report");
        assertThat(game.session.complete(game.stop.id(), 0, "1 + ve").join())
                .startsWith("verb")
                .contains("Vector");
        assertThat(game.session.complete(game.stop.id(), 0, "lamp.gl").join()).containsExactly("glow");
    }

    @Test
    void marksWhatChangedSinceTheLastStop() {
        game.runTo("loop", "@burn");
        assertThat(game.find("fuel").changed()).isFalse();
        game.step(StepKind.OVER, 1);
        assertThat(game.find("fuel").changed()).isTrue();
        assertThat(game.find("invokee").changed()).isFalse();
    }
}
