package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Launch;
import tadpole.debugger.SourceFile;
import tadpole.debugger.client.GameLoader;
import tadpole.debugger.client.RunTracker;
import tadpole.debugger.session.WorkerSessionProvider;

/** Begins and ends sessions. The game starts once it is both launched and configured, in either order. */
final class LifecycleRequests {
    private final Editor editor;
    private final Debuggee debuggee;
    private final BreakpointTable breakpoints;
    private final RunEvents events;
    private final Turns turns;
    private final Function<List<Path>, GameLoader> loaders;
    private @Nullable EventRelay relay;
    private boolean configured;

    LifecycleRequests(
            Editor editor,
            Debuggee debuggee,
            BreakpointTable breakpoints,
            RunEvents events,
            Turns turns,
            Function<List<Path>, GameLoader> loaders) {
        this.editor = editor;
        this.debuggee = debuggee;
        this.breakpoints = breakpoints;
        this.events = events;
        this.turns = turns;
        this.loaders = loaders;
    }

    @JsonRequest
    CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments arguments) {
        editor.introduce(requireNonNullElse(arguments, new InitializeRequestArguments()));
        turns.execute(() -> editor.client().initialized());
        return completedFuture(capabilities());
    }

    private static Capabilities capabilities() {
        var capabilities = new Capabilities();
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsRestartRequest(true);
        capabilities.setSupportsTerminateRequest(true);
        capabilities.setSupportsConditionalBreakpoints(true);
        capabilities.setSupportsHitConditionalBreakpoints(true);
        capabilities.setSupportsLogPoints(true);
        capabilities.setSupportsFunctionBreakpoints(true);
        capabilities.setSupportsDataBreakpoints(true);
        capabilities.setExceptionBreakpointFilters(BreakpointRequests.exceptionFilters());
        capabilities.setSupportsExceptionFilterOptions(true);
        capabilities.setSupportsExceptionInfoRequest(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setSupportsClipboardContext(true);
        capabilities.setSupportsSetVariable(true);
        capabilities.setSupportsSetExpression(true);
        capabilities.setSupportsCompletionsRequest(true);
        capabilities.setCompletionTriggerCharacters(new String[] {"."});
        capabilities.setSupportsGotoTargetsRequest(true);
        capabilities.setSupportsStepInTargetsRequest(true);
        capabilities.setSupportsDisassembleRequest(true);
        capabilities.setSupportsSteppingGranularity(true);
        capabilities.setSupportsStepBack(true);
        capabilities.setSupportsDelayedStackTraceLoading(true);
        capabilities.setSupportsLoadedSourcesRequest(true);
        return capabilities;
    }

    @JsonRequest
    CompletableFuture<Void> launch(@Nullable Map<String, Object> arguments) {
        if (debuggee.isLaunched()) {
            throw new DebugException("A game has been launched already.");
        }
        load(LaunchOptions.of(requireNonNullElse(arguments, Map.of())));
        return completedFuture(null);
    }

    /** The arguments are a map because LSP4J's class for them drops all of a launch's own options. */
    @JsonRequest
    CompletableFuture<Void> restart(@Nullable Map<String, Object> arguments) {
        load(
                arguments != null
                                && arguments.get("arguments") instanceof Map<?, ?> latest
                                && latest.containsKey("program")
                        ? LaunchOptions.of(latest)
                        : debuggee.game().options());
        return completedFuture(null);
    }

    /** If this fails, any game in progress goes on. */
    private void load(LaunchOptions options) {
        GameLoader loader = loaders.apply(options.libraries());
        Launch launch =
                loader.prepare(options.program(), text -> editor.print(OutputEventArgumentsCategory.STDERR, text));
        var nextRelay = new EventRelay(turns, events);
        var tracker = new RunTracker(nextRelay);
        DebugSession session = new WorkerSessionProvider().open(options.applyTo(launch), tracker);
        if (relay != null) {
            relay.mute();
        }
        relay = nextRelay;
        GameInfo info = session.game();
        Set<SourceFile> skipped = options.justMyCode() ? info.libraryFiles() : Set.of();
        debuggee.replace(
                new Debuggee.Game(options, session, tracker, loader.sourcesOf(info, options.program()), skipped));
        if (!info.debuggable() && !options.noDebug()) {
            events.noted(
                    options.program().getFileName() + " has no debug records. Build it with -d to see its source.");
        }
        breakpoints.gameLoaded();
        startIfReady();
    }

    @JsonRequest
    CompletableFuture<Void> configurationDone(@Nullable ConfigurationDoneArguments arguments) {
        if (!configured) {
            configured = true;
            startIfReady();
        }
        return completedFuture(null);
    }

    private void startIfReady() {
        if (configured && debuggee.isLaunched()) {
            LaunchOptions options = debuggee.game().options();
            // Queued now, it follows this request's response and precedes whatever the game does.
            turns.execute(events::started);
            debuggee.session().start(options.stopOnEntry() && !options.noDebug());
        }
    }

    @JsonRequest
    CompletableFuture<Void> terminate(@Nullable TerminateArguments arguments) {
        if (configured && debuggee.isLaunched()) {
            debuggee.session().terminate();
        } else {
            turns.execute(() -> editor.client().terminated(new TerminatedEventArguments()));
        }
        return completedFuture(null);
    }

    @JsonRequest
    CompletableFuture<Void> disconnect(@Nullable DisconnectArguments arguments) {
        turns.finish();
        return completedFuture(null);
    }
}
