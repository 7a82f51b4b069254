package tadpole.ui.variables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tadpole.debugger.StepKind;
import tadpole.ui.session.FakeGame;

class ValueTreeModelTest {
    private final FakeGame game = FakeGame.opened();
    private final BooleanProperty wanted = new SimpleBooleanProperty(true);
    private final ValueTreeModel model =
            new ValueTreeModel(game.model, FakeGame.ONE_THREAD, VariablesPane.sourceFor(game.model), wanted);

    @BeforeEach
    void stop() {
        int lamp = game.define(-1, "lamp", "brassLamp");
        int wicks = game.define(lamp, "wicks", "[...]");
        IntStream.rangeClosed(1, RowLoader.PAGE + 5).forEach(i -> game.define(wicks, "[" + i + "]", "nil"));
        game.define(-1, "lamp", "3");
        game.stopIn(FakeGame.frame(0, FakeGame.CAVE, 2));
    }

    @Test
    void childrenAreFetchedOnlyWhileExpanded() {
        assertThat(row(0).children()).isEmpty();
        model.setExpanded(row(0), true);
        assertThat(row(0, 0).variable().name()).isEqualTo("wicks");
        model.setExpanded(row(0), false);
        assertThat(row(0).children()).isEmpty();
    }

    @Test
    void whatWasExpandedStaysSoAfterAStep() {
        model.setExpanded(row(0), true);
        model.setExpanded(row(0, 0), true);
        game.model.step(StepKind.OVER);
        assertThat(model.rows().getValue()).isEmpty();
        game.stopIn(FakeGame.frame(0, FakeGame.CAVE, 4));
        assertThat(row(0, 0, 1).variable().name()).isEqualTo("[2]");
    }

    @Test
    void variablesOfOneNameAreToldApart() {
        assertThat(row(0).path()).isNotEqualTo(row(1).path());
    }

    @Test
    void aLongListComesInPages() {
        model.setExpanded(row(0), true);
        model.setExpanded(row(0, 0), true);
        var more = (Row.More) row(0, 0).children().get(RowLoader.PAGE);
        assertThat(more.remaining()).isEqualTo(5);
        model.showMore(more);
        assertThat(row(0, 0).children()).hasSize(RowLoader.PAGE + 5).hasOnlyElementsOfType(Row.Value.class);
    }

    @Test
    void aRefusedEditSaysWhyUntilOneSucceeds() {
        model.assign(row(1), "?");
        assertThat(model.problem().getValue()).isEqualTo("lamp was not changed. That is not a value.");
        model.assign(row(1), "42");
        assertThat(model.problem().getValue()).isEmpty();
        assertThat(row(1).variable().value()).isEqualTo("42");
    }

    @Test
    void anUnchangedValueIsNotWrittenBack() {
        model.assign(row(0), "brassLamp");
        assertThat(game.commands).isEmpty();
    }

    @Test
    void aTreeOutOfSightCatchesUpWhenItIsShown() {
        wanted.set(false);
        game.define(-1, "oil", "7");
        game.stopIn(FakeGame.frame(0, FakeGame.CAVE, 4));
        assertThat(model.rows().getValue()).hasSize(2);

        wanted.set(true);
        assertThat(row(2).expression()).isEqualTo("oil");
    }

    private Row.Value row(int first, int... further) {
        var row = (Row.Value) model.rows().getValue().get(first);
        for (int index : further) {
            row = (Row.Value) row.children().get(index);
        }
        return row;
    }
}
