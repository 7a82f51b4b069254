package tadpole.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** Prints how long a step takes to show in the window. Its name keeps it out of the test run; see docs/performance.md. */
class StepLatencyBenchmark extends WindowFixture {
    private static final int STEPS = 200;
    private static final int DEPTH = 40;

    @Test
    void stepsDeepInTheStack() throws Exception {
        openGame(writeProject());
        awaitEditor("deep.t");
        press(KeyCode.F5);
        find("#variables .tree-table-row-cell", "count 0");

        click("#stack-tab");
        Node variables = find("#variables", "");
        Node stack = find("#call-stack", "");

        double[] millis = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            millis[step] = timeStep(variables, stack, step + 1);
            // As a person would, so that the last step's painting is over.
            Thread.sleep(100);
        }

        Arrays.sort(millis);
        System.out.printf(
                "Step, %d frames deep: median %.0f ms, 95th percentile %.0f ms%n",
                DEPTH, millis[STEPS / 2], millis[STEPS * 95 / 100]);
    }

    private Path writeProject() throws IOException {
        Path folder = Files.createDirectories(disk.resolve("deep"));
        Files.writeString(folder.resolve("deep.t"), """
                #include <tads.h>
                main(args) { descend(%d, 'down'); }
                descend(levels, name)
                {
                    if (levels > 0)
                        return descend(levels - 1, name);
                    local count = 0, things = [1, 2, 3], table = new LookupTable();
                    t3DebugTrace(T3DebugBreak);
                %s    return count;
                }
                """.formatted(DEPTH, "    ++count;\n".repeat(STEPS + 2)));
        return Files.writeString(folder.resolve("deep.t3m"), "-lib system\n-source deep\n");
    }

    /** From the key to the end of the first layout that has the new stack and locals. */
    private double timeStep(Node variables, Node stack, int count) throws Exception {
        var shown = new CompletableFuture<Long>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            stack.getScene().addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    long now = System.nanoTime();
                    if (shows(variables, "count", String.valueOf(count)) && shows(stack, "deep.t:" + (9 + count))) {
                        shown.complete(now);
                        Platform.runLater(() -> stack.getScene().removePostLayoutPulseListener(this));
                    }
                }
            });
            robot.robotContext().getBaseRobot().pressKeyboard(KeyCode.F10);
            robot.robotContext().getBaseRobot().releaseKeyboard(KeyCode.F10);
        });
        return (shown.get(1, TimeUnit.MINUTES) - start) / 1e6;
    }

    private static boolean shows(Node pane, String... texts) {
        return pane.lookupAll(".indexed-cell").stream()
                .filter(Node::isVisible)
                .anyMatch(row -> row.lookupAll(".text").stream()
                        .map(node -> node instanceof Text text ? text.getText() : "")
                        .toList()
                        .containsAll(List.of(texts)));
    }
}
