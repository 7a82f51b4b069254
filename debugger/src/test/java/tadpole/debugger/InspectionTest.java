package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class InspectionTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    private static List<String> rows(List<VariableView> variables) {
        return variables.stream()
                .map(view -> view.name() + " = " + view.value())
                .toList();
    }

    @Test
    void showsAMethodsFrame() {
        game.runTo("take", "@item-report");
        assertThat(rows(game.variables(0)))
                .containsExactly(
                        "actor = 'Ann'",
                        "verb = 'takes'",
                        "self = lamp",
                        "definingobj = Item",
                        "targetobj = lamp",
                        "targetprop = &take",
                        "invokee = Item.take");
        assertThat(rows(game.children(game.find("self"))))
                .containsExactly(
                        "glow = dim",
                        "location = crate",
                        "name = 'lamp'",
                        "sourceTextOrder = 1",
                        "take = (method)",
                        "(inherited values) = ",
                        "(inherited methods) = ",
                        "(superclasses) = ");
    }

    @Test
    void theGameActsOnEdits() {
        game.runTo("take", "@item-report");
        assertThat(game.assign(game.find("verb"), "'won\\'t drop'").value()).isEqualTo("'won\\'t drop'");
        game.assign(game.find("actor"), "'Bo'");
        game.assign(game.find("self", "name"), "actor");
        game.assign(game.find("self", "(inherited values)", "weight"), "0x10");
        assertThat(game.find("definingobj", "weight").value()).isEqualTo("1");
        assertThat(game.resumeToPrompt()).isEqualTo("Bo won't drop the Bo.\nLoad 17, weight 16.");
    }

    @Test
    void editsACapturedVariableFromInsideTheClosure() {
        game.runTo("callback", "@add");
        assertThat(game.find("n").value()).isEqualTo("4");
        game.assign(game.find("total"), "100");
        assertThat(game.resumeToPrompt()).isEqualTo("Total 109.");
    }

    @Test
    void expandsAndEditsCollections() {
        game.runTo("pack", "@packed");
        assertThat(game.frameTitles().get(0)).isEqualTo("pack(1, 2, label: 'tin')");
        assertThat(rows(game.variables(0)))
                .contains(
                        "keys = ['brass', ['iron']]",
                        "bag = Vector [lamp, 7]",
                        "prices = LookupTable (1 entry)",
                        "me = live frame of pack");
        assertThat(game.variables(0))
                .filteredOn(view -> view.kind() == VariableView.Kind.NAMED_ARGUMENT)
                .extracting(VariableView::value)
                .containsExactly("'tin'");
        assertThat(game.find("spare").value()).startsWith("Item#");

        game.assign(game.find("keys", "[2]", "[1]"), "[nil, true]");
        game.assign(game.find("bag", "[2]"), "-8");
        game.assign(game.find("prices", "['wick']"), "4");
        game.assign(game.find("me", "first"), "50");
        assertThat(game.find("first").value()).isEqualTo("50");
        assertThat(game.resumeToPrompt()).isEqualTo("50 tin [brass,[[nil,true]]] -8 4 [2] 1 50");
    }

    @Test
    void aBadEditChangesNothingAndSaysWhy() {
        game.runTo("take", "@item-report");
        assertThatThrownBy(() -> game.assign(game.find("verb"), "lantern")).hasMessageContaining("lantern");
        assertThatThrownBy(() -> game.assign(game.find("verb"), "'open")).hasMessageContaining("string");
        assertThatThrownBy(() -> game.assign(game.find("self"), "nil")).hasMessageContaining("cannot be changed");
        assertThat(game.resumeToPrompt()).startsWith("Ann takes the lamp.");
    }

    @Test
    void handlesExpireWhenTheGameResumes() {
        game.runTo("take", "@item-report");
        VariableView verb = game.find("verb");
        game.resumeToPrompt();
        assertThatThrownBy(() -> game.assign(verb, "1")).hasCauseInstanceOf(StaleStopException.class);
        game.close();
        assertThatThrownBy(() -> game.variables(0)).hasCauseInstanceOf(StaleStopException.class);
    }
}
