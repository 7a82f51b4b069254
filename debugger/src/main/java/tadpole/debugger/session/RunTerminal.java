package tadpole.debugger.session;

import java.util.function.Supplier;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.screen.EventConsole;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;

/** The screen and keyboard of the author's run. Both come later, since the VM is made with its console. */
record RunTerminal(Supplier<GameOutput> output, Supplier<GameInput> input) implements EventConsole.Terminal {
    @Override
    public void show(ScreenEvent content) {
        output.get().show(content);
    }

    @Override
    public Input read(InputKind kind, int timeoutMillis) {
        return input.get().read(kind, timeoutMillis, null);
    }

    @Override
    public Input readScripted(String line) {
        return input.get().read(InputKind.LINE, HostConsole.NO_TIMEOUT, line);
    }

    @Override
    public void delay(int millis) {
        input.get().delay(millis);
    }
}
