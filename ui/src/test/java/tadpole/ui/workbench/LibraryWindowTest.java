package tadpole.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A project that shares a library, opened with a workspace from when images named files by absolute paths. */
class LibraryWindowTest extends WindowFixture {
    private static final String LIBRARY = "greet()\n{\n    return 'Hello';\n}\n";

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(disk.resolve(name).getParent());
        return Files.writeString(disk.resolve(name), text);
    }

    @Test
    void savedBreakpointsStopInNamesakesAndOnlyTheLibrarysIsLocked() throws IOException {
        Path shared = write("shelf/kit/core.t", LIBRARY);
        write("shelf/kit/kit.tl", "source: core");
        Path own = write("cave/core.t", "#include <tads.h>\nmain(args)\n{\n    greet();\n    inputLine();\n}\n");
        Path project = write("cave/cave.t3m", "-lib kit/kit -source core");
        long digest = UUID.nameUUIDFromBytes(project.toString().getBytes(UTF_8)).getMostSignificantBits();
        write(
                "workspaces/cave-" + Long.toHexString(digest) + ".properties",
                """
                breakpoints.1.condition=
                breakpoints.1.enabled=true
                breakpoints.1.hitCount=0
                breakpoints.1.kind=LINE
                breakpoints.1.logMessage=
                breakpoints.1.target=%s:4
                breakpoints.2.kind=LINE
                breakpoints.2.target=%s:3
                libraryFolders.1.folder=%s
                project=%s
                version=1
                """.formatted(own, shared, disk.resolve("shelf"), project).replace("\\", "\\\\"));
        openGame(project);
        find("#project-tree .tree-cell", "cave.t3m");

        press(KeyCode.F5);
        find("#frame-location", "core.t:4");
        eventually(() -> {
            assertThat(editor().getText()).contains("main(args)");
            assertThat(editor().isEditable()).isTrue();
        });
        press(KeyCode.F5);
        find("#frame-location", "core.t:3");
        find(".lock-bar", "This is a library file");

        click(".code-area", "greet()");
        enter("x");
        find(".lock-bar", "Nothing was changed.");
        assertThat(onFxThread(() -> editor().getText())).isEqualTo(LIBRARY);

        click("#unlock-file");
        robot.interact(() -> editor().moveTo(0));
        robot.write(" ", 0);
        press(KeyCode.SHORTCUT, KeyCode.S);
        eventually(() -> assertThat(shared).hasContent(" " + LIBRARY));
    }
}
