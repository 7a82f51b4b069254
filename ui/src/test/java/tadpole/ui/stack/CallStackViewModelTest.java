package tadpole.ui.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.ui.session.FakeGame;

class CallStackViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final CallStackViewModel model = new CallStackViewModel(
            game.model, FakeGame.ONE_THREAD, game.notices, new SimpleObjectProperty<>(Set.of(FakeGame.THING)));

    @Test
    void resumingEmptiesTheCallStack() {
        stopAtDepth(2);
        assertThat(model.rows()).hasSize(2);
        game.model.go();
        assertThat(model.rows()).isEmpty();
    }

    @Test
    void aDeepStackComesInPages() {
        stopAtDepth(600);
        assertThat(model.unlisted().get()).isEqualTo(590);
        model.showMore();
        model.showMore();
        assertThat(model.rows()).hasSize(600).doesNotHaveDuplicates();
        assertThat(model.unlisted().get()).isZero();
    }

    @Test
    void libraryFramesFoldWithTheirIntrinsicsButNotTheOneOnShow() {
        SourceFile[] files = {FakeGame.THING, FakeGame.CAVE, null, FakeGame.THING, FakeGame.THING, null, FakeGame.CAVE};
        game.stopIn(IntStream.range(0, files.length)
                .mapToObj(index -> FakeGame.frame(index, files[index], 2))
                .toArray(FrameView[]::new));
        var fold = new StackRow.Folded(2, 3);
        assertThat(model.rows())
                .hasSize(5)
                .filteredOn(StackRow.Folded.class::isInstance)
                .containsExactly(fold);

        model.unfold(fold);
        assertThat(model.rows()).hasSize(7);
    }

    private void stopAtDepth(int depth) {
        game.stopIn(IntStream.range(0, depth)
                .mapToObj(index -> FakeGame.frame(index, FakeGame.CAVE, 2))
                .toArray(FrameView[]::new));
    }
}
