package tadpole.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tadpole.ui.contribution.Dock;

class ArrangementTest {
    private final Arrangement arrangement = usual();

    @Test
    void aHiddenPaneComesBackInItsPlace() {
        arrangement.hide("stack");
        assertThat(arrangement.frontOf(Dock.BOTTOM_LEFT)).contains("breakpoints");
        arrangement.reveal("stack");
        assertThat(arrangement.shownIn(Dock.BOTTOM_LEFT)).containsExactly("stack", "breakpoints");
        assertThat(arrangement.frontOf(Dock.BOTTOM_LEFT)).contains("stack");
    }

    @Test
    void whatIsSavedComesBackUntilItIsReset() {
        arrangement.hide("stack");
        arrangement.reveal("profiler");
        arrangement.move("breakpoints", Dock.RIGHT);
        arrangement.resize(Dock.EDITOR.name(), 70);

        Arrangement later = usual();
        later.add("newcomer", Dock.LEFT, true);
        later.restore(arrangement.save());
        assertThat(later.shownIn(Dock.BOTTOM_LEFT)).isEmpty();
        assertThat(later.shownIn(Dock.RIGHT)).containsExactly("breakpoints", "profiler");
        assertThat(later.shownIn(Dock.LEFT)).containsExactly("newcomer");
        assertThat(later.weight(Dock.EDITOR.name())).isEqualTo(70);

        arrangement.reset();
        assertThat(arrangement.save()).isEqualTo(usual().save());
    }

    @Test
    void anEnlargedDockGivesWayToAPaneRevealedElsewhere() {
        arrangement.toggleEnlarged(Dock.BOTTOM_LEFT.name());
        arrangement.reveal("breakpoints");
        assertThat(arrangement.isInSight(Dock.EDITOR.name())).isFalse();
        arrangement.reveal("profiler");
        assertThat(arrangement.isInSight(Dock.EDITOR.name())).isTrue();
    }

    private static Arrangement usual() {
        var arrangement = new Arrangement(Layout.DEBUGGING);
        arrangement.add("stack", Dock.BOTTOM_LEFT, true);
        arrangement.add("breakpoints", Dock.BOTTOM_LEFT, true);
        arrangement.add("profiler", Dock.RIGHT, false);
        return arrangement;
    }
}
