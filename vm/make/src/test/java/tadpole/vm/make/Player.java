package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
public final class Player implements HostConsole {
    private final StringBuilder screen = new StringBuilder();
    private final Iterator<String> input;
    private int width;

    private Player(List<String> input) {
        this.input = input.iterator();
    }

    static Image imageOf(BuildResult result) {
        assertThat(result.succeeded()).as("the build: %s", result.diagnostics()).isTrue();
        return read(result.image());
    }

    private static Image read(Path image) {
        try {
            return ImageFiles.read(image);
        } catch (ImageException e) {
            throw new AssertionError(e);
        }
    }

    static String play(BuildResult result) {
        return play(result, List.of());
    }

    /** Returns all that the game printed. */
    static String play(BuildResult result, List<String> input) {
        return play(result, input, 0);
    }

    /** On a screen that wraps lines at a width, unless that is 0. */
    static String play(BuildResult result, List<String> input, int width) {
        var player = new Player(input);
        player.width = width;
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

    /** Plays any image, calling the action at each of a debugger's polls and at the end. */
    public static String playWatched(Path image, int compileAfter, Consumer<Vm> action) {
        var player = new Player(List.of());
        var options = new VmOptions(image);
        options.compileAfter = compileAfter;
        var watcher = new DebugHook() {
            final Vm vm = player.load(read(image), options, this);

            @Override
            public void betweenInstructions() {
                action.accept(vm);
            }
        };
        watcher.vm.run();
        action.accept(watcher.vm);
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
        return load(imageOf(result), options, hook);
    }

    private Vm load(Image image, VmOptions options, DebugHook hook) {
        return new LoadedGame(image).newVm(options, new SystemHost(this, message -> {}), hook);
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
        return width;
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
