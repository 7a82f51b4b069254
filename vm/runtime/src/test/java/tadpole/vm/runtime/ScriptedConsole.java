package tadpole.vm.runtime;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;

/** A screen that never wraps, and a keyboard that types the given lines and then ends. */
public final class ScriptedConsole implements HostConsole {
    private final StringBuilder screen = new StringBuilder();
    private final Deque<String> typed;

    public ScriptedConsole(Collection<String> lines) {
        typed = new ArrayDeque<>(lines);
    }

    public String text() {
        return screen.toString();
    }

    @Override
    public void print(String text) {
        screen.append(text);
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {}

    @Override
    public int width() {
        return 0;
    }

    @Override
    public Input readLine(int timeoutMillis) {
        return readKey(timeoutMillis);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return typed.isEmpty() ? Input.END : Input.of(typed.remove());
    }

    @Override
    public void delay(int millis) {}
}
