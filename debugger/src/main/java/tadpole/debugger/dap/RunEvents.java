package tadpole.debugger.dap;

import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.ThreadEventArguments;
import org.eclipse.lsp4j.debug.ThreadEventArgumentsReason;
import tadpole.debugger.Ending;
import tadpole.debugger.LogEntry;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Stop;
import tadpole.debugger.Trigger;
import tadpole.debugger.client.Position;

/** Tells the editor what the game does. */
final class RunEvents {
    private final Editor editor;
    private final Debuggee debuggee;
    private final BreakpointTable breakpoints;
    private boolean editorThinksStopped;
    private boolean jumping;

    RunEvents(Editor editor, Debuggee debuggee, BreakpointTable breakpoints) {
        this.editor = editor;
        this.debuggee = debuggee;
        this.breakpoints = breakpoints;
    }

    /** The response to a request that moves the game implies that it runs, so no event need say so. */
    void moveRequested(boolean isJump) {
        editorThinksStopped = false;
        jumping = isJump;
    }

    /** Some editors send the console's lines only to a session in which they know of a thread. */
    void started() {
        var event = new ThreadEventArguments();
        event.setReason(ThreadEventArgumentsReason.STARTED);
        event.setThreadId(Editor.THREAD);
        editor.client().thread(event);
    }

    void printed(String text) {
        editor.print(OutputEventArgumentsCategory.STDOUT, text);
    }

    void noted(String note) {
        editor.print(OutputEventArgumentsCategory.CONSOLE, note + "\n");
    }

    void logged(LogEntry entry) {
        OutputEventArguments output = Editor.output(OutputEventArgumentsCategory.CONSOLE, entry.message() + "\n");
        SourceLocation location = entry.location();
        if (location != null) {
            output.setSource(debuggee.sourceOf(location.file()));
            output.setLine(editor.lineOf(location));
        }
        editor.client().output(output);
    }

    void moved(Position position) {
        if (position instanceof Position.Stopped stopped) {
            stopped(stopped.stop());
        } else if (position instanceof Position.Ended ended) {
            ended(ended.ending());
        } else if (editorThinksStopped) {
            editorThinksStopped = false;
            var continued = new ContinuedEventArguments();
            continued.setThreadId(Editor.THREAD);
            continued.setAllThreadsContinued(true);
            editor.client().continued(continued);
        }
    }

    private void stopped(Stop stop) {
        var event = new StoppedEventArguments();
        event.setReason(jumping ? StoppedEventArgumentsReason.GOTO : reasonFor(stop));
        event.setDescription(stop.description());
        if (isException(stop)) {
            event.setText(stop.description());
        }
        event.setThreadId(Editor.THREAD);
        event.setAllThreadsStopped(true);
        if (!stop.hit().isEmpty()) {
            event.setHitBreakpointIds(breakpoints.idsOf(stop.hit()));
        }
        jumping = false;
        editorThinksStopped = true;
        editor.client().stopped(event);
    }

    static boolean isException(Stop stop) {
        return reasonFor(stop).equals(StoppedEventArgumentsReason.EXCEPTION);
    }

    private static String reasonFor(Stop stop) {
        return switch (stop.reason()) {
            case ENTRY -> StoppedEventArgumentsReason.ENTRY;
            case STEP, TRAVEL -> StoppedEventArgumentsReason.STEP;
            case PAUSE -> StoppedEventArgumentsReason.PAUSE;
            case ERROR -> StoppedEventArgumentsReason.EXCEPTION;
            case BREAKPOINT, DEBUG_BREAK ->
                stop.hit().isEmpty()
                        ? StoppedEventArgumentsReason.BREAKPOINT
                        : reasonFor(stop.hit().get(0).trigger());
        };
    }

    private static String reasonFor(Trigger trigger) {
        if (trigger instanceof Trigger.Line) {
            return StoppedEventArgumentsReason.BREAKPOINT;
        } else if (trigger instanceof Trigger.Call) {
            return StoppedEventArgumentsReason.FUNCTION_BREAKPOINT;
        }
        return trigger instanceof Trigger.Throw
                ? StoppedEventArgumentsReason.EXCEPTION
                : StoppedEventArgumentsReason.DATA_BREAKPOINT;
    }

    private void ended(Ending ending) {
        boolean failed = ending.kind() == Ending.Kind.FAILED;
        if (failed) {
            editor.print(OutputEventArgumentsCategory.STDERR, ending.message() + "\n");
        }
        editorThinksStopped = false;
        var exited = new ExitedEventArguments();
        exited.setExitCode(failed ? 1 : 0);
        editor.client().exited(exited);
        editor.client().terminated(new TerminatedEventArguments());
    }
}
