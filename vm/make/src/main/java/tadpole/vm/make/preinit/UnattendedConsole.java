package tadpole.vm.make.preinit;

import java.util.function.Consumer;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;

/** The console of a run that nobody attends: text is passed on, and there is no keyboard. */
record UnattendedConsole(Consumer<String> output) implements HostConsole {
    @Override
    public void print(String text) {
        output.accept(text);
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
        return Input.END;
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return Input.END;
    }

    @Override
    public void delay(int millis) {}
}
