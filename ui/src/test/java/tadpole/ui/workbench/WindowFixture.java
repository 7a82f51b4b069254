package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ListAssert;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.GenericStyledArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;
import tadpole.debugger.Debugger;
import tadpole.debugger.SourceLocation;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.make.project.Environment;

/** A real window on the real debugger, with the words that tests use to work it and to read it. */
abstract class WindowFixture {
    /** Only a failing test waits this long. */
    private static final long PATIENCE_SECONDS = 60;

    final FxRobot robot = new FxRobot();

    /** What the user will choose in the next file or folder dialogs. */
    final Queue<Path> choices = new LinkedBlockingQueue<>();

    private final ExecutorService background = Executors.newSingleThreadExecutor();

    @TempDir
    Path disk;

    Pantry pantry;
    private Workbench workbench;
    private Stage stage;

    @BeforeEach
    void openWindow() throws Exception {
        pantry = Pantry.copyTo(disk.resolve("home/games/pantry"));
        showWindow();
        awaitEditor("pantry.t");
    }

    /** Quits as the user would, and starts again with no argument. */
    void quitAndStartAgain() throws Exception {
        quit();
        robot.interact(workbench::close);
        showWindow();
    }

    void quit() {
        press(KeyCode.SHORTCUT, KeyCode.Q);
        eventually(() -> assertThat(stage.isShowing()).isFalse());
    }

    /** Does something while the disk's thread is held up, and then lets it catch up. */
    void whileTheDiskIsSlow(Runnable actions) throws Exception {
        var gate = new Semaphore(0);
        background.execute(gate::acquireUninterruptibly);
        try {
            actions.run();
        } finally {
            gate.release();
        }
        // Opening a file passes between the two threads several times.
        for (int i = 0; i < 5; i++) {
            background.submit(() -> {}).get();
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    private void showWindow() throws Exception {
        Dialogs dialogs = new Dialogs() {
            @Override
            public void browse(URI address) {
                throw new AssertionError("No test has a browser for " + address);
            }

            @Override
            public Optional<Path> chooseGame(Optional<Path> lastGame) {
                return Optional.of(choices.remove());
            }

            @Override
            public Optional<Path> chooseScriptToOpen(Path folder) {
                return Optional.of(choices.remove());
            }

            @Override
            public Optional<Path> chooseScriptToSave(Path suggestion) {
                return Optional.of(choices.remove());
            }

            @Override
            public List<Path> chooseSources(Path folder) {
                return List.of(choices.remove());
            }

            @Override
            public Optional<Path> chooseFolder(String title) {
                return Optional.of(choices.remove());
            }
        };
        var settings = new SettingsFile(disk.resolve("settings.properties"));
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            stage = new Stage();
            workbench = new Workbench(new Services(
                    Debugger::open,
                    settings,
                    List::of,
                    dialogs,
                    WorkbenchApplication.threads(background),
                    folders -> Environment.isolated(disk.resolve("cache"), folders),
                    background));
            WorkbenchWindow.show(stage, workbench, pantry.image());
            workbench.settings().load(() -> workbench
                    .opener()
                    .begin(
                            workbench
                                            .settings()
                                            .settings()
                                            .getValue()
                                            .recentGames()
                                            .isEmpty()
                                    ? Optional.of(pantry.image())
                                    : Optional.empty(),
                            pantry.image()));
        });
        robot.targetWindow(stage);
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.interact(() -> {
            workbench.close();
            stage.close();
        });
        background.shutdown();
        assertThat(background.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .isTrue();
        WaitForAsyncUtils.checkException();
    }

    /** Repeats assertions on the JavaFX thread until they hold. */
    void eventually(Runnable assertions) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            Optional<AssertionError> failure = onFxThread(() -> {
                try {
                    // A closed window has lost its style sheets, and JavaFX would warn of every colour.
                    if (stage.isShowing()) {
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                    }
                    assertions.run();
                    return Optional.empty();
                } catch (AssertionError notYet) {
                    return Optional.of(notYet);
                }
            });
            if (failure.isEmpty()) {
                return;
            }
            if (System.nanoTime() > deadline) {
                throw failure.get();
            }
            WaitForAsyncUtils.waitForFxEvents(1);
        }
    }

    <T> T onFxThread(Callable<T> work) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
    }

    void press(KeyCode... keys) {
        robot.push(keys);
    }

    void click(String selector) {
        click(selector, "");
    }

    /** Clicks a node that matches the selector and shows a text that begins so. */
    void click(String selector, String beginning) {
        click(selector, beginning, 1);
    }

    void doubleClick(String selector, String beginning) {
        click(selector, beginning, 2);
    }

    /**
     * Finds, aims and clicks in one turn of the JavaFX thread, once the pointer is seen to be over the node. Between
     * turns a list may replace a row or give its cell to another, and two clicks would drift apart into single ones.
     */
    private void click(String selector, String beginning, int times) {
        BaseRobot hand = robot.robotContext().getBaseRobot();
        eventually(() -> {
            Node target = node(selector, beginning);
            assertThat(target.isDisabled()).as("%s is disabled", target).isFalse();
            Bounds bounds = target.localToScreen(target.getLayoutBounds());
            hand.moveMouse(new Point2D(bounds.getCenterX(), bounds.getCenterY()));
            assertThat(target.isHover()).as("the pointer is over %s", target).isTrue();
            for (int i = 0; i < times; i++) {
                hand.pressMouse(MouseButton.PRIMARY);
                hand.releaseMouse(MouseButton.PRIMARY);
            }
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Types into whatever has the keyboard, and presses Enter. */
    void enter(String text) {
        robot.write(text, 0);
        press(KeyCode.ENTER);
    }

    /** Chooses the layout that has the debugger's panes, which then stays. */
    void showDebugger() {
        click("#choose-debugging");
    }

    void run() {
        press(KeyCode.F5);
        awaitPrompt();
    }

    void awaitPrompt() {
        eventually(() -> {
            assertText("#status").isEqualTo("The game waits for input.");
            assertThat(stage.getScene().getFocusOwner()).isSameAs(node("#game-input"));
        });
    }

    void awaitEditor(String fileName) {
        eventually(() -> assertThat(editor().getAccessibleText()).isEqualTo("Source of " + fileName));
    }

    /** Waits until the status bar names the marked line, and the editor shows it as the current one. */
    void awaitStopAt(String marker) {
        eventually(() -> {
            assertText("#frame-location").isEqualTo(pantry.at(marker).toString());
            assertMarked(".current-line", marker);
        });
    }

    void assertMarked(String styleClass, String marker) {
        assertThat(shown(styleClass).map(WindowFixture::paragraphText))
                .singleElement()
                .asString()
                .endsWith(marker);
    }

    void openFile(String fileName) {
        press(KeyCode.SHORTCUT, KeyCode.P);
        enter(fileName);
    }

    void goTo(String marker) {
        SourceLocation location = pantry.at(marker);
        openFile(location.file().fileName());
        awaitEditor(location.file().fileName());
        press(KeyCode.SHORTCUT, KeyCode.G);
        enter(String.valueOf(location.line()));
    }

    void breakAt(String marker) {
        goTo(marker);
        press(KeyCode.F9);
    }

    @SuppressWarnings("unchecked") // The selector names a choice of texts.
    void choose(String selector, String item) {
        robot.interact(() -> ((ChoiceBox<String>) node(selector)).setValue(item));
    }

    void openGame(Path image) {
        choices.add(image);
        click("#open");
    }

    /** Waits for a node that matches the selector to show a text that begins so. */
    Node find(String selector, String beginning) {
        List<Node> found = new ArrayList<>();
        eventually(() -> found.add(node(selector, beginning)));
        return found.get(0);
    }

    private Node node(String selector, String beginning) {
        return shown(selector)
                .filter(node -> text(node).startsWith(beginning))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No %s begins with '%s' among %s"
                        .formatted(
                                selector,
                                beginning,
                                shown(selector).map(this::text).toList())));
    }

    CodeArea editor() {
        return (CodeArea) node(".code-area");
    }

    Node node(String selector) {
        return shown(selector).findFirst().orElseThrow(() -> new AssertionError("Nothing shows " + selector));
    }

    AbstractStringAssert<?> assertText(String selector) {
        return assertThat(text(node(selector)));
    }

    /** The rows on screen in a list or table, from the top, each as the words that it shows. */
    ListAssert<String> assertRows(String selector) {
        return assertThat(shown(selector + " .indexed-cell")
                .filter(cell -> !(cell instanceof TreeTableCell))
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .map(this::text)
                .filter(row -> !row.isEmpty()));
    }

    private Stream<Node> shown(String selector) {
        return stage.getScene().getRoot().lookupAll(selector).stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
    }

    private String text(Node node) {
        if (node instanceof GenericStyledArea<?, ?, ?> area) {
            return area.getText();
        }
        if (node instanceof TextFlow
                && node.getParent() != null
                && node.getParent().getStyleClass().contains("turn-row")) {
            return paragraphText(node);
        }
        if (node instanceof TextInputControl input) {
            return input.getText();
        }
        if (node instanceof Labeled labeled && labeled.getText() != null) {
            return labeled.getText().strip();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(this::text)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" "))
                : "";
    }

    private static String paragraphText(Node paragraph) {
        return ((Parent) paragraph)
                .getChildrenUnmodifiable().stream()
                        .map(child -> child instanceof Text text ? text.getText() : "")
                        .collect(Collectors.joining());
    }
}
