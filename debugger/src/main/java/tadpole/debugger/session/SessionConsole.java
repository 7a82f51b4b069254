package tadpole.debugger.session;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;

/** The game's screen and keyboard, as events to the client and commands from it. */
final class SessionConsole implements HostConsole {
    private final Launch.Display display;
    private final Supplier<GameOutput> output;
    private final Supplier<GameInput> input;
    private final SessionHtml html =
            new SessionHtml(this::show, kind -> read(kind, NO_TIMEOUT).text());

    SessionConsole(Launch.Display display, Supplier<GameOutput> output, Supplier<GameInput> input) {
        this.display = display;
        this.output = output;
        this.input = input;
    }

    private void show(ScreenEvent content) {
        output.get().show(content);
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
        return display == Launch.Display.HTML ? html : null;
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
        if (display != Launch.Display.STREAM) {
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
        return input.get().read(kind, timeoutMillis);
    }

    @Override
    public void delay(int millis) {
        input.get().delay(millis);
    }
}
