package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.host.SystemHost;

/** Plays the image that a build made. */
final class Player implements HostConsole {
    private final StringBuilder screen = new StringBuilder();
    private final Iterator<String> input;

    private Player(List<String> input) {
        this.input = input.iterator();
    }

    static Image imageOf(BuildResult result) {
        assertThat(result.succeeded()).as("the build: %s", result.diagnostics()).isTrue();
        try {
            return ImageFiles.read(result.image());
        } catch (ImageException e) {
            throw new AssertionError(e);
        }
    }

    static String play(BuildResult result) {
        return play(result, List.of());
    }

    /** Returns all that the game printed. */
    static String play(BuildResult result, List<String> input) {
        var player = new Player(input);
        player.load(result, DebugHook.NONE).run();
        return player.screen.toString();
    }

    /** As {@link #play(BuildResult)}, calling the action wherever the game asks a debugger to stop. */
    static String playWithStops(BuildResult result, Consumer<Vm> action) {
        var player = new Player(List.of());
        var debugger = new DebugHook() {
            final Vm vm = player.load(result, this);

            @Override
            public boolean isPresent() {
                return true;
            }

            @Override
            public void breakRequested() {
                action.accept(vm);
            }
        };
        debugger.vm.run();
        return player.screen.toString();
    }

    /** A VM that has no input, and whose output no one reads. */
    static Vm silent(BuildResult result, DebugHook hook) {
        return new Player(List.of()).load(result, hook);
    }

    private Vm load(BuildResult result, DebugHook hook) {
        var options = new VmOptions(result.image());
        options.unseeded = true;
        options.workingFolder = result.workingFolder();
        options.resourceFolder = result.resourceFolder();
        options.compiler = new OnDemandCompiler();
        return new LoadedGame(imageOf(result)).newVm(options, new SystemHost(this, message -> {}), hook);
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
        return input.hasNext() ? Input.of(input.next()) : Input.END;
    }

    @Override
    public Input readKey(int timeoutMillis) {
        return readLine(timeoutMillis);
    }

    @Override
    public void delay(int millis) {}
}
