package tadpole.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.ui.contribution.PaneSpec.Presence.HIDDEN;
import static tadpole.ui.contribution.PaneSpec.Presence.SHOWN;
import static tadpole.ui.contribution.PaneSpec.Presence.WHILE_DEBUGGING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Dock;
import tadpole.ui.session.FakeGame;
import tadpole.ui.workspace.Workspaces;

class LayoutsTest {
    private static final Path PROJECT = Path.of("pantry.t3m");

    private final Notices notices = new Notices();
    private final Layouts layouts = usual();

    @TempDir
    Path folder;

    @Test
    void writingHasNoDebuggerPanesAndNothingCoversItsGame() {
        Arrangement writing = layouts.arrangement();
        assertThat(writing.shownIn(Dock.BOTTOM_LEFT)).containsExactly("playthroughs", "problems", "turn");
        assertThat(writing.shownIn(Dock.BOTTOM_MIDDLE)).isEmpty();
        assertThat(writing.shownIn(Dock.BOTTOM_RIGHT)).isEmpty();

        Stream.of("stack", "watches", "disassembly").forEach(writing::reveal);
        assertThat(writing.shownIn(Dock.RIGHT)).containsExactly("game");
        assertThat(writing.frontOf(Dock.EDITOR)).contains("disassembly");
        writing.uncoverEditor();
        assertThat(writing.frontOf(Dock.EDITOR)).contains("editor");
    }

    @Test
    void debuggingShowsTheStackTheVariablesAndThePlaythroughsAtOnce() {
        layouts.beginDebugging();
        assertThat(Stream.of(Dock.values()).flatMap(dock -> layouts.arrangement().frontOf(dock).stream()))
                .containsExactly("project", "editor", "game", "stack", "variables", "playthroughs");
    }

    @Test
    void aGameWithoutSourceHasTheWindowAndNeverAnEmptyEditor() {
        layouts.setHasSource(false);
        assertThat(Stream.of(Dock.values()).flatMap(dock -> layouts.arrangement().shownIn(dock).stream()))
                .containsExactly("game");

        layouts.beginDebugging();
        layouts.arrangement().reveal("disassembly");
        assertThat(layouts.arrangement().shownIn(Dock.EDITOR)).containsExactly("disassembly");
        assertThat(layouts.arrangement().frontOf(Dock.RIGHT)).contains("game");
        assertThat(layouts.arrangement().shownIn(Dock.LEFT)).isEmpty();

        layouts.setHasSource(true);
        assertThat(layouts.arrangement().shownIn(Dock.EDITOR)).containsExactly("editor");
        assertThat(layouts.arrangement().shownIn(Dock.LEFT)).containsExactly("project");
    }

    @Test
    void eachLayoutIsRememberedAndSoIsAChoiceByHandButNotAStop() {
        Workspaces workspaces = open(layouts);
        layouts.arrangement().move("turn", Dock.LEFT);
        layouts.beginDebugging();
        layouts.arrangement().hide("stack");
        workspaces.save();

        Layouts later = usual();
        Workspaces reopened = open(later);
        assertThat(later.current().getValue()).isEqualTo(Layout.WRITING);
        assertThat(later.arrangement().frontOf(Dock.LEFT)).contains("turn");
        later.choose(true);
        assertThat(later.arrangement().dockOf("turn")).isEqualTo(Dock.BOTTOM_MIDDLE);
        assertThat(later.arrangement().shownIn(Dock.BOTTOM_LEFT)).isEmpty();
        reopened.save();

        Layouts last = usual();
        open(last);
        assertThat(last.current().getValue()).isEqualTo(Layout.DEBUGGING);
    }

    @Test
    void aReleasedWorkspaceBecomesTheDebuggingLayoutWithPlaythroughsForItsTimeline() throws IOException {
        open(usual()).save();
        try (Stream<Path> files = Files.list(folder);
                InputStream released = getClass().getResourceAsStream("released-workspace.properties")) {
            Files.copy(Objects.requireNonNull(released), files.toList().get(0), StandardCopyOption.REPLACE_EXISTING);
        }
        open(layouts);

        assertThat(notices.shown()).isEmpty();
        assertThat(layouts.arrangement().save()).isEqualTo(usual().arrangement().save());
        Arrangement debugging = layouts.arrangementOf(Layout.DEBUGGING);
        assertThat(debugging.frontOf(Dock.LEFT)).contains("playthroughs");
        assertThat(debugging.shownIn(Dock.BOTTOM_MIDDLE)).containsExactly("variables", "turn");
        assertThat(debugging.weight(Dock.EDITOR.name())).isEqualTo(53);
        assertThat(debugging.weight(Arrangement.BOTTOM)).isEqualTo(32);
    }

    @Test
    void aTimelineThatWasNeverMovedLeavesTheStackItsDock() {
        Arrangement debugging = layouts.arrangementOf(Layout.DEBUGGING);
        debugging.restore(List.of(Map.of("pane", "timeline", "dock", "BOTTOM_LEFT", "state", "front")));

        assertThat(debugging.frontOf(Dock.BOTTOM_LEFT)).contains("stack");
        assertThat(debugging.frontOf(Dock.BOTTOM_RIGHT)).contains("playthroughs");
    }

    private Workspaces open(Layouts into) {
        var workspaces = new Workspaces(folder, FakeGame.ONE_THREAD, notices);
        into.remember(workspaces::remember);
        workspaces.read(PROJECT, workspaces::enter);
        return workspaces;
    }

    private static Layouts usual() {
        var layouts = new Layouts();
        layouts.add("editor", Dock.EDITOR, SHOWN);
        layouts.add("project", Dock.LEFT, SHOWN);
        layouts.add("problems", Dock.BOTTOM_RIGHT, SHOWN);
        layouts.add("game", Dock.RIGHT, SHOWN);
        layouts.add("stack", Dock.BOTTOM_LEFT, WHILE_DEBUGGING);
        layouts.add("playthroughs", Dock.BOTTOM_LEFT, SHOWN);
        layouts.add("variables", Dock.BOTTOM_MIDDLE, WHILE_DEBUGGING);
        layouts.add("watches", Dock.BOTTOM_MIDDLE, WHILE_DEBUGGING);
        layouts.add("disassembly", Dock.RIGHT, HIDDEN);
        layouts.add("turn", Dock.BOTTOM_MIDDLE, SHOWN);
        return layouts;
    }
}
