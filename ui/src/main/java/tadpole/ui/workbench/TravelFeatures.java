package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.StepKind;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.PaneButtons;
import tadpole.ui.session.SessionModel;
import tadpole.ui.timeline.RunScripts;
import tadpole.ui.timeline.TimelinePane;
import tadpole.ui.timeline.TimelineViewModel;
import tadpole.ui.timeline.TravelStatus;

/** Going back in time: the timeline, the backward moves, and runs as scripts. */
final class TravelFeatures {
    private TravelFeatures() {}

    static void install(Workbench workbench, Contributions window) {
        SessionModel session = workbench.session();
        var model = new TimelineViewModel(session, workbench.services().threads());
        Command over = backward(session, "step-back", "Step Back", "Shortcut+F10", () -> model.stepBack(StepKind.OVER));
        Command into = backward(
                session, "step-back-into", "Step Back Into", "Shortcut+F11", () -> model.stepBack(StepKind.INTO));
        Command out = backward(
                session, "step-back-out", "Step Back Out", "Shortcut+Shift+F11", () -> model.stepBack(StepKind.OUT));
        Command reverse =
                backward(session, "continue-backwards", "Continue Backwards", "Shift+F6", model::continueBackwards);
        Command present = Command.of("go-to-present", "Back to the Present", model::goToPresent)
                .in(MenuGroup.DEBUG_BACK)
                .withKeys("Shortcut+F6")
                .enabledWhen(session.inPast());
        Command save = saveScript(workbench);
        List.of(
                        reverse.onToolbar(MaterialDesignR.REWIND),
                        over.onToolbar(MaterialDesignS.STEP_BACKWARD),
                        into,
                        out,
                        present,
                        save)
                .forEach(window::command);

        var pane = new TimelinePane(
                model,
                PaneButtons.of(reverse, MaterialDesignR.REWIND),
                PaneButtons.of(over, MaterialDesignS.STEP_BACKWARD),
                PaneButtons.of(into, MaterialDesignA.ARROW_BOTTOM_LEFT),
                PaneButtons.of(out, MaterialDesignA.ARROW_TOP_LEFT),
                PaneButtons.of(present, MaterialDesignS.SKIP_FORWARD),
                PaneButtons.of(save, MaterialDesignC.CONTENT_SAVE_OUTLINE));
        window.pane(PaneSpec.shown("timeline", "Timeline", Dock.BOTTOM_LEFT, pane));
        window.statusItem(new TravelStatus(model, session));
    }

    /** A release image records no statements to step back through. */
    private static Command backward(SessionModel session, String id, String title, String key, Runnable move) {
        return Command.of(id, title, move)
                .in(MenuGroup.DEBUG_BACK)
                .withKeys(key)
                .enabledWhen(session.canTravel().map(can -> can && session.debuggable()));
    }

    private static Command saveScript(Workbench workbench) {
        ObservableValue<Optional<Path>> opened = workbench.opener().opened();
        var scripts = new RunScripts(
                workbench.session(), workbench.services().threads(), workbench.notices(), opened::getValue);
        Runnable save = () -> opened.getValue()
                .flatMap(game -> workbench.services().dialogs().chooseScriptToSave(game.resolveSibling("run.cmd")))
                .ifPresent(scripts::save);
        return Command.of("save-script", "Save Run as Script…", save)
                .in(MenuGroup.FILE_SAVE)
                .enabledWhen(workbench.session().canTravel());
    }
}
