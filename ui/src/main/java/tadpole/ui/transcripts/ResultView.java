package tadpole.ui.transcripts;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import tadpole.debugger.transcript.TestResult;
import tadpole.ui.controls.Controls;
import tadpole.ui.resume.SideBySide;
import tadpole.ui.transcripts.TestsModel.Row;

/** How one test went: its differing turns side by side, or its whole text, and what can be done about it. */
final class ResultView extends ScrollPane {
    /** One early change can alter every later turn of a long test, and the first few tell the story. */
    private static final int MOST_TURNS = 30;

    private static final int MOST_CHARACTERS = 20_000;

    private final VBox content = new VBox();
    private final TestsModel model;
    private final Consumer<Path> open;

    ResultView(TestsModel model, Consumer<Path> open) {
        this.model = model;
        this.open = open;
        setId("test-result");
        setAccessibleText("Result of the chosen test");
        setFitToWidth(true);
        setFocusTraversable(true);
        content.getStyleClass().add("result");
        setContent(content);
    }

    void show(Optional<Row> chosen) {
        content.getChildren().clear();
        chosen.ifPresent(row -> {
            var buttons = new FlowPane(
                    Controls.button("run-test", "Run", () -> model.run(List.of(row.test()))),
                    Controls.button(
                            "open-test",
                            "Edit Script",
                            () -> open.accept(row.test().script())));
            if (row.canBeBlessed()) {
                Button bless = Controls.button("bless-test", "Bless: This Text Is Right", () -> model.bless(row));
                bless.getStyleClass().add(Styles.ACCENT);
                buttons.getChildren().add(bless);
            }
            content.getChildren().add(buttons);
            row.result().ifPresent(this::describe);
        });
    }

    private void describe(TestResult result) {
        switch (result.outcome()) {
            case PASSED -> say("The game's text is the same as the blessed text.");
            case DIFFERS -> compare(result.differences());
            case NOT_BLESSED -> {
                say("Read the text. If it is right, bless it, and later runs are compared with it.");
                quote(result.transcript());
            }
            case FAILED -> {
                say("The test could not finish: " + result.problem());
                String text = result.transcript();
                quote(text.substring(Math.max(0, text.lastIndexOf("\n>"))));
            }
        }
    }

    private void compare(List<TestResult.Difference> differences) {
        for (TestResult.Difference turn : differences.subList(0, Math.min(MOST_TURNS, differences.size()))) {
            String command = (turn.actual().isEmpty() ? turn.blessed() : turn.actual())
                    .lines()
                    .findFirst()
                    .orElse("");
            content.getChildren()
                    .addAll(
                            Controls.label(
                                    turn.turn() == 0 ? "The opening" : "Turn " + turn.turn() + "  " + command, "turn"),
                            new SideBySide("Blessed", shortened(turn.blessed()), "Now", shortened(turn.actual())));
        }
        if (differences.size() > MOST_TURNS) {
            say("Later turns that differ too: " + (differences.size() - MOST_TURNS) + ".");
        }
    }

    private static String shortened(String text) {
        return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text;
    }

    private void say(String sentence) {
        content.getChildren().add(Controls.paragraph(sentence));
    }

    private void quote(String text) {
        content.getChildren().add(Controls.paragraph(shortened(text), "transcript"));
    }
}
