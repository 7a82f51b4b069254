package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A day with the tree, on a copy of the sample. */
class PlaythroughsWindowTest extends WindowFixture {
    private static final Path SAMPLE = Path.of("..", "samples", "lighthouse");

    @Test
    void branchesOutliveTheWindowAndABrokenPuzzleIsFoundBeforeARewording() throws Exception {
        Path folder = Files.createDirectories(disk.resolve("lighthouse"));
        Path source = Files.copy(SAMPLE.resolve("lighthouse.t"), folder.resolve("lighthouse.t"));
        Path walkthrough = Files.writeString(
                folder.resolve("walk.cmd"), ">look\n".repeat(19) + ">take lantern\n>north\n>down\n>light lantern\n");
        openGame(Files.copy(SAMPLE.resolve("lighthouse.t3m"), folder.resolve("lighthouse.t3m")));
        awaitEditor("lighthouse.t");
        eventually(() -> assertRows("#project-tree").contains("scripts"));
        choices.add(walkthrough);
        click("#open-script-button");
        find("#tree .chip", "walk.cmd");
        click("#tree-search");
        enter("take lantern");
        click("#play-to-here-link");
        awaitPrompt();
        enter("drop lantern");
        find("#path .command", "> drop lantern");

        quitAndStartAgain();
        eventually(() -> assertText("#notices").contains("You left off at turn 21"));
        eventually(() -> assertRows("#tree").contains("20 take lantern", "21 drop lantern", "21 north"));

        String text = Files.readString(source);
        assertThat(text).contains("Black water", "name = 'storm lantern'");
        Files.writeString(
                source,
                text.replace("Black water", "Green water")
                        .replace("name = 'storm lantern'", "name = 'storm lantern' isFixed = true"));
        click("#replay-all-button");
        eventually(() -> assertRows("#changes")
                .satisfiesExactly(
                        broken -> assertThat(broken).startsWith("Astray from turn 20, “take lantern”"),
                        reworded -> assertThat(reworded).startsWith("Reworded in 20 turns")));
        click("#changes .label", "Reworded");
        click("#bless-alike-button", "Bless Everywhere");
        eventually(() -> assertRows("#changes").singleElement().asString().startsWith("Astray"));

        find("#change .command", "> take lantern");
        click("#debug-turn-button");
        eventually(() -> assertText("#status").isEqualTo("Stopped before this turn's command"));
        press(KeyCode.F5);
        eventually(() -> assertText("#game-text").contains("will not budge"));
    }
}
