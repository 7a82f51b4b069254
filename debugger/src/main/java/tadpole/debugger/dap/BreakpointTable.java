package tadpole.debugger.dap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.DebugException;
import tadpole.debugger.Filters;
import tadpole.debugger.Trigger;

/** Joins the editor's groups of breakpoints, each of which it replaces on its own, into the session's one list. */
final class BreakpointTable {
    /** A breakpoint as the editor asked for it. It is resolved anew for each image, and refused by a DebugException. */
    interface Request {
        List<BreakpointSpec> resolve();
    }

    private static final class Entry {
        final int id;
        final Request request;
        List<BreakpointSpec> specs = List.of();
        String problem = "";

        Entry(int id, Request request) {
            this.id = id;
            this.request = request;
        }
    }

    private final Editor editor;
    private final Debuggee debuggee;
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();
    private int lastId;
    private boolean stopOnErrors = true;

    BreakpointTable(Editor editor, Debuggee debuggee) {
        this.editor = editor;
        this.debuggee = debuggee;
    }

    /** Takes effect with the next {@link #replace}. */
    void setStopOnErrors(boolean stop) {
        stopOnErrors = stop;
    }

    Breakpoint[] replace(String group, Stream<Request> requests) {
        List<Entry> entries =
                requests.map(request -> new Entry(++lastId, request)).toList();
        groups.put(group, entries);
        if (debuggee.isLaunched()) {
            entries.forEach(this::resolve);
            arm();
        }
        return entries.stream().map(this::describe).toArray(Breakpoint[]::new);
    }

    void gameLoaded() {
        entries().forEach(this::resolve);
        arm();
        for (Entry entry : entries()) {
            var event = new BreakpointEventArguments();
            event.setReason(BreakpointEventArgumentsReason.CHANGED);
            event.setBreakpoint(describe(entry));
            editor.client().breakpoint(event);
        }
    }

    Integer[] idsOf(List<BreakpointSpec> hit) {
        return entries().stream()
                .filter(entry -> entry.specs.stream().anyMatch(hit::contains))
                .map(entry -> entry.id)
                .toArray(Integer[]::new);
    }

    private List<Entry> entries() {
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private void resolve(Entry entry) {
        try {
            entry.problem = "";
            entry.specs = entry.request.resolve();
        } catch (DebugException e) {
            entry.problem = String.valueOf(e.getMessage());
            entry.specs = List.of();
        }
    }

    private void arm() {
        Debuggee.Game game = debuggee.game();
        boolean debugging = !game.options().noDebug();
        game.session().setFilters(new Filters(debugging && stopOnErrors, game.skippedFiles()));
        List<Entry> entries = entries();
        List<BreakpointStatus> statuses = game.session()
                .setBreakpoints(entries.stream()
                        .flatMap(entry -> entry.specs.stream())
                        .map(spec -> spec.withEnabled(debugging))
                        .toList());
        int next = 0;
        for (Entry entry : entries) {
            List<BreakpointStatus> own = statuses.subList(next, next + entry.specs.size());
            next += own.size();
            entry.specs = own.stream().map(BreakpointStatus::spec).toList();
            own.stream()
                    .filter(status -> !status.verified())
                    .findFirst()
                    .ifPresent(bad -> entry.problem = bad.problem());
        }
    }

    private Breakpoint describe(Entry entry) {
        var breakpoint = new Breakpoint();
        breakpoint.setId(entry.id);
        if (!debuggee.isLaunched()) {
            breakpoint.setReason(BreakpointNotVerifiedReason.PENDING);
            breakpoint.setMessage("The game has not been launched yet.");
        } else if (!entry.problem.isEmpty()) {
            breakpoint.setReason(BreakpointNotVerifiedReason.FAILED);
            breakpoint.setMessage(entry.problem);
        } else {
            breakpoint.setVerified(true);
            if (!entry.specs.isEmpty() && entry.specs.get(0).trigger() instanceof Trigger.Line line) {
                breakpoint.setSource(debuggee.sourceOf(line.location().file()));
                breakpoint.setLine(editor.lineOf(line.location()));
            }
        }
        return breakpoint;
    }
}
