package tadpole.debugger.screen;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;

/** The game's screen and keyboard, as events and requests for input. */
public final class EventConsole implements HostConsole {
    /** adv3Lite leaves these round the score of a text-only status line. */
    private static final Pattern STYLE_TAG = Pattern.compile("<\\./?\\w+>");

    /** Where the events go, and the input comes from. */
    public interface Terminal {
        void show(ScreenEvent content);

        Input read(InputKind kind, int timeoutMillis);

        /** A script of the game's has this line ready. */
        default Input readScripted(String line) {
            return read(InputKind.LINE, NO_TIMEOUT);
        }

        void delay(int millis);
    }

    private final Launch.Display display;
    private final Terminal terminal;
    private final HtmlEvents html;

    public EventConsole(Launch.Display display, Terminal terminal) {
        this.display = display;
        this.terminal = terminal;
        html = new HtmlEvents(
                terminal::show, kind -> terminal.read(kind, NO_TIMEOUT).text());
    }

    @Override
    public void print(String text) {
        terminal.show(new ScreenEvent.Text(text));
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {
        terminal.show(new ScreenEvent.Cleared());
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
        showStatus(new ScreenEvent.Status(true, STYLE_TAG.matcher(text).replaceAll("")));
    }

    private void showStatus(ScreenEvent.Status status) {
        if (display != Launch.Display.STREAM) {
            terminal.show(status);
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
        return terminal.read(InputKind.LINE, timeoutMillis);
    }

    @Override
    public boolean followsScripts() {
        return true;
    }

    @Override
    public Input readScriptedLine(String line) {
        return terminal.readScripted(line);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return terminal.read(InputKind.KEY, timeoutMillis);
    }

    @Override
    public void delay(int millis) {
        terminal.delay(millis);
    }
}
