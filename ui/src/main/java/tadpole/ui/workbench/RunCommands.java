package tadpole.ui.workbench;

import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.StepKind;
import tadpole.ui.build.Runner;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** The commands that start a game and move it forwards. */
final class RunCommands {
    private RunCommands() {}

    static void install(Workbench workbench, Contributions window) {
        SessionModel session = workbench.session();
        ObservableValue<RunState> state = session.state();
        Runner runner = workbench.runner();
        ObservableValue<Boolean> hasProject = workbench.project().isOpen();
        ObservableValue<Boolean> canStart =
                hasProject.flatMap(open -> state.map(now -> open || now != RunState.NO_GAME));
        ObservableValue<Boolean> canGo = canStart.flatMap(can -> state.map(now -> can && !now.executing()));
        ObservableValue<Boolean> canStep =
                hasProject.flatMap(open -> state.map(now -> (open || session.debuggable()) && !now.executing()));

        window.command(Command.of("go", "Run or Continue", runner::go)
                .in(MenuGroup.DEBUG_RUN)
                .withKeys("F5")
                .enabledWhen(canGo)
                .onToolbar(MaterialDesignP.PLAY, state.map(now -> now.live() ? "Continue" : "Run")));
        window.command(Command.of("pause", "Pause", session::pause)
                .in(MenuGroup.DEBUG_RUN)
                .withKeys("F6", "Ctrl+Pause")
                .enabledWhen(state.map(RunState::executing))
                .onToolbar(MaterialDesignP.PAUSE));
        window.command(Command.of("stop", "Stop", session::terminate)
                .in(MenuGroup.DEBUG_RUN)
                .withKeys("Shift+F5")
                .enabledWhen(state.map(RunState::live))
                .onToolbar(MaterialDesignS.STOP));
        window.command(Command.of("restart", "Restart", runner::restart)
                .in(MenuGroup.DEBUG_RUN)
                .withKeys("Shortcut+Shift+F5")
                .enabledWhen(canStart)
                .onToolbar(MaterialDesignR.RESTART));
        window.command(Command.of("resume", "Rebuild and Resume", workbench.playthroughs()::rebuildAndResume)
                .in(MenuGroup.DEBUG_RUN)
                .withKeys("Shortcut+F5")
                .enabledWhen(canStart)
                .onToolbar(MaterialDesignP.PLAYLIST_PLAY));

        window.command(Command.of("step-over", "Step Over", () -> runner.step(StepKind.OVER))
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("F10")
                .enabledWhen(canStep)
                .onToolbar(MaterialDesignD.DEBUG_STEP_OVER));
        window.command(Command.of("step-into", "Step Into", () -> runner.step(StepKind.INTO))
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("F11")
                .enabledWhen(canStep)
                .onToolbar(MaterialDesignD.DEBUG_STEP_INTO));
        window.command(Command.of("step-out", "Step Out", () -> session.step(StepKind.OUT))
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("Shift+F11")
                .enabledWhen(state.map(now -> session.debuggable() && now == RunState.STOPPED))
                .onToolbar(MaterialDesignD.DEBUG_STEP_OUT));
    }
}
