package tadpole.ui.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.FrameView;
import tadpole.ui.session.FakeGame;

class CallStackViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final CallStackViewModel model = new CallStackViewModel(game.model, FakeGame.ONE_THREAD, game.notices);

    @Test
    void resumingEmptiesTheCallStack() {
        stopAtDepth(2);
        assertThat(model.frames()).hasSize(2);
        game.model.go();
        assertThat(model.frames()).isEmpty();
    }

    @Test
    void aDeepStackComesInPages() {
        stopAtDepth(600);
        assertThat(model.unlisted().get()).isEqualTo(590);
        model.showMore();
        model.showMore();
        assertThat(model.frames()).hasSize(600).doesNotHaveDuplicates();
        assertThat(model.unlisted().get()).isZero();
    }

    private void stopAtDepth(int depth) {
        game.stopIn(IntStream.range(0, depth)
                .mapToObj(index -> FakeGame.frame(index, FakeGame.CAVE, 2))
                .toArray(FrameView[]::new));
    }
}
