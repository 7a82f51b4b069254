package tadpole.debugger.session;

import tadpole.debugger.InputKind;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;

/** The game's screen and keyboard, as events to the client and commands from it. */
final class SessionConsole implements HostConsole {
    private final SessionState session;
    private final GameRun run;

    SessionConsole(SessionState session, GameRun run) {
        this.session = session;
        this.run = run;
    }

    @Override
    public void print(String text) {
        session.listener().output(text);
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {
        session.listener().screenCleared();
    }

    @Override
    public int width() {
        return 0;
    }

    @Override
    public Input readLine(int timeoutMillis) {
        return read(InputKind.LINE, timeoutMillis);
    }

    @Override
    public Input readKey(int timeoutMillis) {
        Input input = read(InputKind.KEY, timeoutMillis);
        String text = input.text();
        if (input.kind() != Input.Kind.TEXT || (text.startsWith("[") && text.endsWith("]"))) {
            return input;
        }
        return Input.of(text.isEmpty() ? "\n" : text.substring(0, 1));
    }

    @Override
    public boolean timesLineInput() {
        return true;
    }

    private Input read(InputKind kind, int timeoutMillis) {
        Runnable ask = () -> session.listener().inputRequested(kind);
        ask.run();
        run.await(() -> !session.typed().isEmpty(), timeoutMillis == NO_TIMEOUT ? Mailbox.FOREVER : timeoutMillis, ask);
        String text = session.typed().poll();
        return text == null ? Input.TIMEOUT : Input.of(text);
    }

    @Override
    public void delay(int millis) {
        run.await(() -> false, millis, () -> {});
    }
}
