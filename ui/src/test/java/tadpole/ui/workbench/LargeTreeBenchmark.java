package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import org.junit.jupiter.api.Test;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.playthrough.Journal;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;

/** Prints how the window fares with a tree of 10,000 turns. Its name keeps it out of the test run; see docs/performance.md. */
class LargeTreeBenchmark extends WindowFixture {
    private static final int TURNS = 10_000;
    private static final int SCROLLS = 60;

    @Test
    void opensAndScrolls() throws Exception {
        for (int turns : List.of(100, 101, TURNS)) {
            Path project = writeProject(turns);
            AtomicLong longest = watchPauses();
            long start = System.nanoTime();
            openGame(project);
            eventually(() -> assertText("#tree-summary").startsWith(String.format(Locale.ROOT, "%,d turns", turns)));
            System.out.printf(
                    "%d turns: open in %.0f ms; the window's longest pause %.0f ms%n",
                    turns, (System.nanoTime() - start) / 1e6, longest.getAndSet(-1) / 1e6);
            awaitEditor("large" + turns + ".t");
            eventually(() -> assertText("#status").startsWith("Press F5 to run"));
            time("a page of the tree", () -> page("#tree"));
            time("a page of the transcript", () -> page("#path"));
            run();
            time("typing a command", () -> {
                ((TextInputControl) node("#game-input")).setText("x");
                node("#game-input").fireEvent(new ActionEvent());
            });
        }
    }

    /** Until it is set to -1, holds the longest that a task has had to wait for the JavaFX thread. */
    private AtomicLong watchPauses() {
        var longest = new AtomicLong();
        new Thread(() -> {
                    while (longest.get() >= 0) {
                        long asked = System.nanoTime();
                        long waited = CompletableFuture.supplyAsync(System::nanoTime, Platform::runLater)
                                        .join()
                                - asked;
                        longest.updateAndGet(old -> old < 0 ? old : Math.max(old, waited));
                        LockSupport.parkNanos(2_000_000);
                    }
                })
                .start();
        return longest;
    }

    private void page(String list) {
        var flow = (VirtualFlow<?>) node(list + " .virtual-flow");
        if (flow.scrollPixels(flow.getHeight()) == 0) {
            flow.setPosition(0);
        }
    }

    private void time(String what, Runnable step) throws InterruptedException {
        double[] millis = new double[SCROLLS];
        for (int i = 0; i < SCROLLS; i++) {
            AtomicLong longest = watchPauses();
            Platform.runLater(step);
            Thread.sleep(200);
            millis[i] = longest.getAndSet(-1) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                "  %s: the window pauses %.0f ms (median), %.0f ms (95th percentile)%n",
                what, millis[SCROLLS / 2], millis[SCROLLS * 95 / 100]);
    }

    /** Branches of about 20 turns, each from a random turn, with a paragraph of text in each and one in twenty changed. */
    private Path writeProject(int turns) throws IOException {
        Path folder = Files.createDirectories(disk.resolve("large" + turns));
        Tree tree = new Tree(() -> Instant.now().getEpochSecond());
        Conditions conditions = Conditions.of(Conditions.Player.HTML, Conditions.FIRST_SEED);
        List<TurnNode> nodes = new ArrayList<>(List.of(tree.turn(null, conditions, Move.OPENING)));
        Random random = new Random(1);
        TurnNode node = nodes.get(0);
        while (nodes.size() <= turns) {
            TurnNode parent = random.nextInt(20) == 0 ? nodes.get(random.nextInt(nodes.size())) : node;
            node = tree.turn(parent, conditions, Move.of("take thing " + nodes.size()));
            String text = node.move().echo()
                    + "Rain runs down the long windows of the gallery. ".repeat(1 + random.nextInt(15)) + "\n>";
            tree.replied(node, Reply.of(text), "");
            tree.replied(node, Reply.of(random.nextInt(20) == 0 ? text.replace("long", "tall") : text), "");
            nodes.add(node);
        }
        tree.played(node);
        assertThat(new Journal(folder.resolve(".tadpole/large" + turns + ".playthroughs"))
                        .exchange(tree.takeUnsaved())
                        .damage())
                .isNull();
        Files.writeString(
                folder.resolve("large" + turns + ".t"),
                "#include <tads.h>\nmain(args) { for (;;) { \">\"; inputLine(); \"Done.\\n\"; } }\n");
        return Files.writeString(folder.resolve("large" + turns + ".t3m"), "-lib system\n-source large" + turns + "\n");
    }
}
