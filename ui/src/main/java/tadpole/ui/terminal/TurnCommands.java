package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import tadpole.debugger.DebugException;
import tadpole.debugger.Route;
import tadpole.debugger.Timeline;
import tadpole.debugger.client.Position;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptReader;

/** Plays scripts, and lists the turns that have been played. */
record TurnCommands(Target target, Screen screen, MoveCommands moves) {
    void addTo(CommandTable table) {
        table.addYielding(
                "replay",
                "FILE",
                "Plays a script or a transcript from here, starting the game if need be.",
                this::replay);
        table.addInfo("turns", "", "Lists the turns of the run.", none -> listTurns());
    }

    private void replay(String name) {
        Script script;
        try {
            script = ScriptReader.readForPlaying(Path.of(name.replaceFirst("^\"(.*)\"$", "$1")));
        } catch (InvalidPathException e) {
            throw new DebugException("'" + name + "' is not the name of a file.");
        }
        if (target.position() instanceof Position.Unstarted || target.position() instanceof Position.Ended) {
            moves.reload(script.conditions());
            target.session().play(Route.of(script.moves()));
        } else {
            target.session().play(Route.of(script.commands()));
        }
    }

    private void listTurns() {
        List<Timeline.Turn> turns = await(target.session().timeline().turns());
        if (turns.isEmpty()) {
            screen.say("No command has been typed.");
        }
        int current = Timeline.currentOf(turns);
        for (Timeline.Turn turn : turns) {
            screen.say("%s %3d  %s%s"
                    .formatted(
                            turn.number() == current ? "*" : " ",
                            turn.number(),
                            turn.command(),
                            turn.inFuture() ? "  (still to come)" : ""));
        }
    }
}
