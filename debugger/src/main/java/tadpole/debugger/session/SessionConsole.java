package tadpole.debugger.session;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.control.Site;
import tadpole.debugger.timeline.Moment;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;

/** The game's screen and keyboard, as events to the client and commands from it. */
final class SessionConsole implements HostConsole {
    private final SessionState session;
    private final GameRun run;
    private final Recorder recorder;
    private final SessionHtml html =
            new SessionHtml(this::show, kind -> read(kind, NO_TIMEOUT).text());

    SessionConsole(SessionState session, GameRun run, Recorder recorder) {
        this.session = session;
        this.run = run;
        this.recorder = recorder;
    }

    private void show(ScreenEvent content) {
        run.record(Site.SCREEN, event -> content);
    }

    @Override
    public void print(String text) {
        show(new ScreenEvent.Text(text));
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {
        show(new ScreenEvent.Cleared());
    }

    @Override
    public @Nullable HtmlConsole html() {
        return session.launch.display() == Launch.Display.HTML ? html : null;
    }

    @Override
    public void showStatusLeft(String text) {
        showStatus(new ScreenEvent.Status(false, text));
    }

    @Override
    public void showStatusRight(String text) {
        showStatus(new ScreenEvent.Status(true, text));
    }

    private void showStatus(ScreenEvent.Status status) {
        if (session.launch.display() != Launch.Display.STREAM) {
            show(status);
        }
    }

    @Override
    public int width() {
        return 0;
    }

    @Override
    public boolean timesLineInput() {
        return true;
    }

    @Override
    public Input readLine(int timeoutMillis) {
        return read(InputKind.LINE, timeoutMillis);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return read(InputKind.KEY, timeoutMillis);
    }

    private Input read(InputKind kind, int timeoutMillis) {
        if (run.lenses.evaluator().isActive()) {
            throw new DebugException("The expression asks for input, and was cut off.");
        }
        Moment now = run.visit(Site.INPUT);
        // The wait comes before the recording of its answer, since edits made meanwhile record things of their own.
        String text = recorder.isReplaying() ? null : await(kind, now, timeoutMillis);
        Input input = recorder.value(
                "input",
                Input.class,
                () -> text == null ? Input.TIMEOUT : Input.of(kind == InputKind.KEY ? key(text) : text));
        run.record(
                now, new ScreenEvent.Typed(input.kind() == Input.Kind.TEXT ? kind : InputKind.TIMEOUT, input.text()));
        return input;
    }

    private static String key(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return text;
        }
        return text.isEmpty() ? "\n" : text.substring(0, 1);
    }

    /** Null after a timeout. */
    private @Nullable String await(InputKind kind, Moment now, int timeoutMillis) {
        if (run.autopilot.timesOut(timeoutMillis != NO_TIMEOUT)) {
            return null;
        }
        String scripted = run.autopilot.nextInput(kind);
        if (scripted != null) {
            return scripted;
        }
        run.reportCatchingUp(false);
        do {
            run.stopIfPausing(now, "Paused while the game waits for input");
            if (!session.typed.isEmpty()) {
                break;
            }
            session.listener.inputRequested(kind);
            run.suspension.idle(
                    now,
                    () -> !session.typed.isEmpty() || run.isPausing(),
                    timeoutMillis == NO_TIMEOUT ? Mailbox.FOREVER : timeoutMillis);
        } while (run.isPausing());
        if (session.typed.isEmpty()) {
            session.listener.running();
        }
        return session.typed.poll();
    }

    @Override
    public void delay(int millis) {
        if (!run.traveller.isUnderWay() && !run.lenses.evaluator().isActive() && !run.autopilot.suspendsBreakpoints()) {
            run.suspension.idle(null, run::isPausing, millis);
        }
    }
}
