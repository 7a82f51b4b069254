package tadpole.ui.workbench;

import atlantafx.base.controls.Spacer;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Says what the game is doing, where it is, and which image it is. */
final class StatusBar extends HBox {
    StatusBar(SessionModel session, ObservableValue<Boolean> hasProject, List<Node> items) {
        Label state = Controls.label("", "state");
        state.setId("run-state");
        state.setMinWidth(USE_PREF_SIZE);
        session.state().subscribe(now -> {
            state.setText(caption(now));
            state.pseudoClassStateChanged(PseudoClass.getPseudoClass("executing"), now.executing());
            state.pseudoClassStateChanged(PseudoClass.getPseudoClass("stopped"), now == RunState.STOPPED);
        });

        var status = new Label();
        status.setId("status");
        ObservableValue<String> sentence = session.status().map(text -> text.replace('\n', ' '));
        ObservableValue<String> unbuilt = hasProject.flatMap(
                open -> open ? new SimpleStringProperty("Press F5 to build the project and run it.") : sentence);
        status.textProperty().bind(session.game().flatMap(game -> game.isPresent() ? sentence : unbuilt));

        Label frame = Controls.label("", "dim");
        frame.setId("frame-location");
        frame.setMinWidth(USE_PREF_SIZE);
        frame.textProperty().bind(session.stopLocation().map(line -> line.map(SourceLocation::toString)
                .orElse("")));

        Label image = Controls.label("", "dim");
        image.setMinWidth(USE_PREF_SIZE);
        image.textProperty()
                .bind(session.game().map(game -> game.map(StatusBar::describe).orElse("")));

        getStyleClass().add("status-bar");
        getChildren().addAll(state, status, frame, new Spacer());
        getChildren().addAll(items);
        getChildren().add(image);
    }

    private static String caption(RunState state) {
        return switch (state) {
            case NO_GAME -> "No game";
            case READY -> "Ready";
            case RUNNING, WAITING -> "Running";
            case STOPPED -> "Stopped";
            case ENDED -> "Ended";
        };
    }

    private static String describe(GameInfo game) {
        return game.image().getFileName() + (game.debuggable() ? ", debug build" : ", release build");
    }
}
