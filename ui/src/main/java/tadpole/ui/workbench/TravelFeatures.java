package tadpole.ui.workbench;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.StepKind;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.session.SessionModel;
import tadpole.ui.timeline.TimelineViewModel;
import tadpole.ui.timeline.TravelStatus;

/** Going back in time: the backward moves, and the sign that the game is in the past. */
final class TravelFeatures {
    private TravelFeatures() {}

    static void install(Workbench workbench, Contributions window) {
        SessionModel session = workbench.session();
        TimelineViewModel model = workbench.timeline();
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

        List.of(
                        reverse.onToolbar(MaterialDesignR.REWIND),
                        over.onToolbar(MaterialDesignS.STEP_BACKWARD),
                        into,
                        out,
                        present)
                .forEach(window::command);

        window.statusItem(new TravelStatus(model, session));
    }

    /** A release image records no statements to step back through. */
    private static Command backward(SessionModel session, String id, String title, String key, Runnable move) {
        return Command.of(id, title, move)
                .in(MenuGroup.DEBUG_BACK)
                .withKeys(key)
                .enabledWhen(session.canTravel().map(can -> can && session.debuggable()));
    }
}
