package tadpole.ui.workbench;

import java.util.List;
import java.util.Locale;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.StopDetails;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Picker;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;

/** Asks which of the current line's calls to step into. */
record StepIntoChoice(SessionModel session, Threads threads, Notices notices, Sheets sheets) {
    Command command() {
        return Command.of("step-into-call", "Step Into Call…", this::begin)
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("Alt+F11")
                .enabledWhen(session.state().map(state -> state == RunState.STOPPED && session.debuggable()));
    }

    private void begin() {
        session.inspection()
                .getValue()
                .ifPresent(game -> threads.whenDone(
                        game.service().stopDetails().stepTargets(game.stop()),
                        targets -> offer(game, targets),
                        this::report));
    }

    private void offer(Inspection game, List<StopDetails.StepTarget> targets) {
        var offer = new Picker.Offer<StopDetails.StepTarget>(
                "step-targets",
                "Step into which call of this line?",
                targets.isEmpty() ? "This line has no call left to step into." : "No call on this line matches.",
                text -> targets.stream()
                        .filter(target -> target.name()
                                .toLowerCase(Locale.ROOT)
                                .contains(text.strip().toLowerCase(Locale.ROOT)))
                        .toList(),
                target -> RowList.row(
                        List.of(Controls.label("Step into", "dim")), Controls.label(target.name(), "code"), List.of()));
        Picker.show(
                sheets,
                offer,
                target -> true,
                target -> threads.whenDone(
                        game.service().stopDetails().stepInto(game.stop(), target.id()), begun -> {}, this::report));
    }

    private void report(Throwable failure) {
        if (!(failure instanceof StaleStopException)) {
            notices.show(Notice.error(Failures.describe(failure)).passing());
        }
    }
}
