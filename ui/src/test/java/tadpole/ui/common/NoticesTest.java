package tadpole.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticesTest {
    private final Notices notices = new Notices();

    @Test
    void informationGivesWayAndProblemsWaitAndAllCanBeReadAgain() {
        Notice problem = Notice.error("Broken.");
        notices.show(Notice.info("One."));
        notices.show(problem);
        notices.show(Notice.info("Two."));
        notices.show(Notice.info("Three."));
        assertThat(notices.shown()).containsExactly(problem, Notice.info("Three."));
        assertThat(notices.shown()).extracting(Notice::passes).containsExactly(false, true);

        notices.show(problem);
        notices.dismiss(problem);
        assertThat(notices.shown()).isEmpty();
        assertThat(notices.recent())
                .extracting(told -> told.notice().text())
                .containsExactly("Broken.", "Three.", "Two.", "One.");
    }

    @Test
    void aStandingProblemOutlastsAnyAmountOfInformation() {
        Notice problem = Notice.warning("Missing.");
        notices.show(problem);
        for (int i = 0; i < 200; i++) {
            notices.show(Notice.info("Number " + i));
        }
        assertThat(notices.shown()).containsExactly(problem, Notice.info("Number 199"));
        assertThat(notices.recent())
                .hasSize(50)
                .extracting(Notices.Told::notice)
                .contains(problem);
    }

    @Test
    void aButtonDealsWithItsNoticeUnlessASlotKnowsBetter() {
        List<String> pressed = new ArrayList<>();
        Notice once = Notice.info("Copy?").offering("Copy", () -> pressed.add("copy"));
        Notice standing = Notice.warning("Missing.").offering("Find", () -> pressed.add("find"));
        Notices.Slot slot = notices.newSlot();
        notices.show(once);
        slot.show(standing);
        assertThat(notices.shown()).containsExactly(once, standing).noneMatch(Notice::passes);

        notices.remedy(once);
        notices.remedy(standing);
        assertThat(pressed).containsExactly("copy", "find");
        assertThat(notices.shown()).containsExactly(standing);
        slot.clear();
        assertThat(notices.shown()).isEmpty();
    }
}
