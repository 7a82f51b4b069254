package tadpole.ui.stack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tadpole.debugger.FrameView;

class FrameTitleTest {
    @Test
    void aLongObjectGivesWayToItsMethod() {
        var frame = new FrameView(0, "predicate(Look)#27849.doActionOnce", "", null);

        assertThat(FrameTitle.fit(frame, 36)).isEqualTo(frame.title());
        assertThat(FrameTitle.fit(frame, 25)).isEqualTo("predicate….doActionOnce()");
        assertThat(FrameTitle.fit(frame, 5)).isEqualTo("pred….doActionOnce()");
    }

    @Test
    void argumentsTakeNothingFromTheObject() {
        var frame = new FrameView(0, "livingRoom.fromPOV", "me, me, &lookAroundWithin, 1.5", null);

        assertThat(FrameTitle.fit(frame, 25)).isEqualTo(frame.title());
    }

    @Test
    void aFunctionAndAShortObjectAreLeftWhole() {
        assertThat(FrameTitle.fit(new FrameView(0, "executeAction", "1.5", null), 5))
                .isEqualTo("executeAction(1.5)");
        assertThat(FrameTitle.fit(new FrameView(0, "me.lookAround", "", null), 5))
                .isEqualTo("me.lookAround()");
    }
}
