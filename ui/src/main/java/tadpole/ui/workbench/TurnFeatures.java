package tadpole.ui.workbench;

import java.util.List;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.turn.TurnPane;
import tadpole.ui.turn.TurnSection;
import tadpole.ui.turn.TurnViewModel;

/** The Turn pane, its sections, and the commands that lead to them. */
final class TurnFeatures {
    private static final String PANE = "turn";

    private static final TurnSection EXPLANATION = TurnSection.withWords(
            "explanation",
            "Explanation",
            "Why not…?",
            (session, turn, thing) -> thing.isEmpty()
                    ? session.explanations().explain(turn)
                    : session.explanations().whyNot(turn, thing));
    private static final TurnSection CHANGES = TurnSection.searchable(
            "changes", "Changes", (session, turn) -> session.turnDetails().changes(turn));
    private static final TurnSection CALLS = TurnSection.searchable(
            "calls", "Calls", (session, turn) -> session.turnDetails().calls(turn));

    private TurnFeatures() {}

    static void install(Workbench workbench, Contributions window) {
        var model = new TurnViewModel(
                workbench.session(), workbench.services().threads(), List.of(EXPLANATION, CHANGES, CALLS));
        var pane = new TurnPane(model, workbench.sources()::showLineOfGame);
        window.stylesheet(TurnPane.class, "turn.css");
        // It lies below the game, not behind it, so that the author can read both.
        window.pane(PaneSpec.shown(PANE, "Turn", Dock.BOTTOM_MIDDLE, pane));
        window.command(show(window, model, EXPLANATION, "Explain This Turn"));
        window.command(show(window, model, CHANGES, "What the Turn Changed"));
        window.command(show(window, model, CALLS, "The Turn's Calls"));
    }

    private static Command show(Contributions window, TurnViewModel model, TurnSection section, String title) {
        return Command.of("turn-" + section.id(), title, () -> {
                    model.ask(section, "");
                    window.reveal(PANE);
                })
                .in(MenuGroup.DEBUG_INSPECT);
    }
}
