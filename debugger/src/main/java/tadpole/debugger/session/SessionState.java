package tadpole.debugger.session;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Filters;
import tadpole.debugger.Launch;
import tadpole.debugger.Route;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.Symbols;
import tadpole.vm.image.Image;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;

/** What a session's runs share. What can change is confined to the worker thread. */
final class SessionState {
    final LoadedGame game;
    final Image image;
    final Launch launch;
    final DebugListener listener;
    final SourceMap sources;
    final Symbols symbols;
    final Mailbox mailbox = new Mailbox();

    /** Input that the game has not asked for yet. */
    final Queue<String> typed = new ArrayDeque<>();

    List<BreakpointSpec> breakpoints = List.of();
    Filters filters = Filters.DEFAULT;
    boolean profiling;
    int runsStarted;

    /** What the next run is to play. */
    @Nullable
    Route route;

    SessionState(Image image, Launch launch, DebugListener listener) {
        this.image = image;
        game = new LoadedGame(image);
        this.launch = launch;
        this.listener = listener;
        sources = new SourceMap(image, launch.image());
        symbols = new Symbols(image, game.program().names(), sources);
    }

    Filters filters() {
        return filters;
    }

    VmOptions newOptions() {
        VmOptions options = new VmOptions(launch.image());
        options.workingFolder = launch.folder();
        options.resourceFolder = launch.resourceFolder();
        options.compiler = new OnDemandCompiler();
        options.arguments = launch.arguments();
        Conditions conditions = launch.conditions();
        options.unseeded = launch.unseeded() || conditions != null;
        options.steadySeed = conditions == null ? null : conditions.steadySeed();
        return options;
    }
}
