package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapWindowTest extends WindowFixture {
    private static final Path SAMPLE = Path.of("..", "samples", "lighthouse");

    private Path source;

    @BeforeEach
    void openSample() throws IOException {
        Path folder = Files.createDirectories(disk.resolve("lighthouse"));
        source = Files.copy(SAMPLE.resolve("lighthouse.t"), folder.resolve("lighthouse.t"));
        openGame(Files.copy(SAMPLE.resolve("lighthouse.t3m"), folder.resolve("lighthouse.t3m")));
        awaitEditor("lighthouse.t");
        showMap();
    }

    private void showMap() {
        click("#map-tab");
        awaitRemark("5 rooms, as the game opens");
        click("#map-fit");
    }

    private void awaitRemark(String remark) {
        eventually(() -> assertText("#map-remark").isEqualTo(remark));
    }

    private Node nameOf(String room) {
        return node("#map-view").lookupAll(".map-name").stream()
                .filter(name -> ((Text) name).getText().equals(room))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The map has no " + room));
    }

    private Point2D onScreen(String room) {
        eventually(() -> nameOf(room));
        Bounds bounds = onFxThread(() -> nameOf(room).localToScreen(nameOf(room).getLayoutBounds()));
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    private void chooseRoom(String room) {
        robot.clickOn(onScreen(room));
        awaitRemark(room);
    }

    @Test
    void aRoomLeadsToItsContentsAndSourceAndCanBeFoundByKeys() {
        chooseRoom("Cellar");
        find("#world-index .row", "brass key");
        press(KeyCode.UP);
        awaitRemark("Jetty");

        click("#map-search");
        enter("beacon");
        awaitRemark("Lamp Room");
        eventually(() -> assertRows("#world-index").containsExactly("Rooms 5", "Lamp Room lampRoom", "beacon"));
        click("#map-source");
        eventually(() ->
                assertThat(editor().getText(editor().getCurrentParagraph())).isEqualTo("lampRoom: Room"));
    }

    @Test
    void itPlaysToARoomAndFollowsTheRunBackAndSaysWhenThereIsNoWay() {
        chooseRoom("Cottage");
        click("#map-play");
        eventually(() -> assertText("#game-text").contains("A logbook lies open"));
        awaitPrompt();
        chooseRoom("Cellar");
        click("#map-play");
        eventually(() -> assertText("#game-text").contains("Darkness"));
        chooseRoom("Lamp Room");
        click("#map-play");
        find(".notice-text", "No way to Lamp Room is known");

        click("#map-view");
        press(KeyCode.ESCAPE);
        awaitRemark("5 rooms. The player is in Cellar");
        chooseRoom("Cottage");
        click("#map-play");
        eventually(
                () -> assertText("#game-text").contains("A logbook lies open").doesNotContain("Darkness"));
        click("#map-view");
        press(KeyCode.ESCAPE);
        awaitRemark("5 rooms. The player is in Cottage");
    }

    @Test
    void followingPlayLeavesWhatAWatchHasMade() {
        run();
        showDebugger();
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        enter("new Vector([player.location.name])");
        click("#map-tab");
        click("#game-input");
        enter("north");
        awaitRemark("5 rooms. The player is in Cottage");

        click("#watches .name-cell", "new Vector");
        press(KeyCode.RIGHT);
        find("#watches .value-cell", "'Cottage'");
    }

    @Test
    void aDraggedRoomStaysPutUntilItIsPutBack() throws Exception {
        double laidOut = onFxThread(() -> ((Text) nameOf("Jetty")).getX());
        robot.moveTo(onScreen("Jetty")).press(MouseButton.PRIMARY).moveBy(60, 0).release(MouseButton.PRIMARY);
        eventually(() -> assertThat(((Text) nameOf("Jetty")).getX()).isGreaterThan(laidOut + 50));

        quitAndStartAgain();
        showMap();
        eventually(() -> assertThat(((Text) nameOf("Jetty")).getX()).isGreaterThan(laidOut + 50));
        click("#map-put-back");
        eventually(() -> assertThat(((Text) nameOf("Jetty")).getX()).isEqualTo(laidOut));
    }

    @Test
    void afterARunItShowsTheLatestBuild() throws IOException {
        run();
        press(KeyCode.SHIFT, KeyCode.F5);
        awaitRemark("5 rooms, as the game opens");
        Files.writeString(source, Files.readString(source) + "boat: Room name = 'Boat';\n");
        click("#build");

        awaitRemark("6 rooms, as the game opens");
    }
}
