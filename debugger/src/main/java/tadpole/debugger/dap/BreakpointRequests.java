package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.DebugException;
import tadpole.debugger.StopId;
import tadpole.debugger.Trigger;
import tadpole.debugger.VariableView;
import tadpole.debugger.client.Watchpoints;

/** Line, function, exception and data breakpoints. */
record BreakpointRequests(Editor editor, Debuggee debuggee, BreakpointTable table, References references) {
    private static final String ERRORS = "errors";
    private static final String THROWS = "throws";

    // The beginnings of data IDs.
    private static final String WRITE = "write ";
    private static final String CHANGE = "change ";

    private static final Pattern HIT_CONDITION = Pattern.compile("(>=|>)?\\s*(\\d{1,9})");

    static ExceptionBreakpointsFilter[] exceptionFilters() {
        var errors = new ExceptionBreakpointsFilter();
        errors.setFilter(ERRORS);
        errors.setLabel("Run-time errors");
        errors.setDefault_(true);
        var thrown = new ExceptionBreakpointsFilter();
        thrown.setFilter(THROWS);
        thrown.setLabel("Thrown exceptions");
        thrown.setDescription("The libraries throw for control flow, so it is best to name the classes.");
        thrown.setDefault_(false);
        thrown.setSupportsCondition(true);
        thrown.setConditionDescription("Class names, separated by commas");
        return new ExceptionBreakpointsFilter[] {errors, thrown};
    }

    @JsonRequest
    CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        Source source = arguments.getSource();
        if (source == null) {
            throw new DebugException("The request names no source file.");
        }
        var response = new SetBreakpointsResponse();
        response.setBreakpoints(table.replace(
                "source " + (source.getPath() == null ? source.getName() : source.getPath()),
                streamOf(arguments.getBreakpoints()).map(wanted -> () -> List.of(atLine(source, wanted)))));
        return completedFuture(response);
    }

    private BreakpointSpec atLine(Source source, SourceBreakpoint wanted) {
        var line = new Trigger.Line(editor.locationAt(debuggee.fileOf(source), wanted.getLine()));
        return specOf(line, wanted.getCondition(), wanted.getHitCondition())
                .withLogMessage(requireNonNullElse(wanted.getLogMessage(), ""));
    }

    @JsonRequest
    CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments arguments) {
        var response = new SetFunctionBreakpointsResponse();
        response.setBreakpoints(table.replace(
                "functions",
                streamOf(arguments.getBreakpoints())
                        .map(wanted -> () -> List.of(specOf(
                                new Trigger.Call(requireNonNullElse(wanted.getName(), "")),
                                wanted.getCondition(),
                                wanted.getHitCondition())))));
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        List<Map.Entry<String, String>> filters = Stream.concat(
                        streamOf(arguments.getFilters()).map(filter -> Map.entry(filter, "")),
                        streamOf(arguments.getFilterOptions())
                                .map(option ->
                                        Map.entry(option.getFilterId(), requireNonNullElse(option.getCondition(), ""))))
                .toList();
        table.setStopOnErrors(
                filters.stream().anyMatch(filter -> filter.getKey().equals(ERRORS)));
        var response = new SetExceptionBreakpointsResponse();
        response.setBreakpoints(table.replace(
                "exceptions", filters.stream().map(filter -> () -> specsOfFilter(filter.getKey(), filter.getValue()))));
        return completedFuture(response);
    }

    private static List<BreakpointSpec> specsOfFilter(String filter, String classes) {
        return switch (filter) {
            case ERRORS -> List.of();
            case THROWS ->
                Pattern.compile("[,\\s]+")
                        .splitAsStream(classes.isBlank() ? "Exception" : classes.strip())
                        .map(name -> BreakpointSpec.on(new Trigger.Throw(name)))
                        .toList();
            default -> throw new DebugException("There is no exception filter named " + filter + ".");
        };
    }

    @JsonRequest
    CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        var response = new DataBreakpointInfoResponse();
        try {
            Trigger trigger = triggerFor(arguments);
            if (trigger instanceof Trigger.Write write) {
                response.setDescription(write.object() + "." + write.property());
                response.setDataId(WRITE + response.getDescription());
            } else {
                response.setDescription(arguments.getName());
                response.setDataId(CHANGE + arguments.getName());
            }
            // An object that is known only by its number may have another in the next run.
            response.setCanPersist(!response.getDescription().contains("#"));
        } catch (DebugException e) {
            response.setDescription(String.valueOf(e.getMessage()));
        }
        return completedFuture(response);
    }

    private Trigger triggerFor(DataBreakpointInfoArguments arguments) {
        int parent = requireNonNullElse(arguments.getVariablesReference(), 0);
        if (parent == 0) {
            StopId stop = debuggee.position().stopId().orElse(null);
            int frame = stop == null
                    ? 0
                    : references.frameOrInnermost(arguments.getFrameId()).index();
            return Watchpoints.triggerFor(arguments.getName(), debuggee.session(), stop, frame);
        }
        VariableView.Member member =
                references.container(parent).rowNamed(arguments.getName()).member();
        if (member == null) {
            throw new DebugException("Only an object's property can be watched.");
        }
        return new Trigger.Write(member.object(), arguments.getName());
    }

    @JsonRequest
    CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments arguments) {
        var response = new SetDataBreakpointsResponse();
        response.setBreakpoints(table.replace(
                "data",
                streamOf(arguments.getBreakpoints())
                        .map(wanted -> () ->
                                List.of(specOf(triggerOf(wanted), wanted.getCondition(), wanted.getHitCondition())))));
        return completedFuture(response);
    }

    private static Trigger triggerOf(DataBreakpoint wanted) {
        String id = requireNonNullElse(wanted.getDataId(), "");
        int dot = id.lastIndexOf('.');
        if (wanted.getAccessType() != null && wanted.getAccessType() != DataBreakpointAccessType.WRITE) {
            throw new DebugException("Only writes can be watched.");
        } else if (id.startsWith(CHANGE)) {
            return new Trigger.Change(id.substring(CHANGE.length()), false);
        } else if (id.startsWith(WRITE) && dot >= 0) {
            return new Trigger.Write(id.substring(WRITE.length(), dot), id.substring(dot + 1));
        }
        throw new DebugException("'" + id + "' is not a data ID that dataBreakpointInfo gave.");
    }

    private static BreakpointSpec specOf(Trigger trigger, @Nullable String condition, @Nullable String hitCondition) {
        BreakpointSpec spec = BreakpointSpec.on(trigger).withCondition(requireNonNullElse(condition, ""));
        if (hitCondition == null || hitCondition.isBlank()) {
            return spec;
        }
        Matcher hits = HIT_CONDITION.matcher(hitCondition.strip());
        if (!hits.matches()) {
            throw new DebugException("A hit count is the first hit to stop at: write 5, >=5 or >4.");
        }
        return spec.withHitCount(Integer.parseInt(hits.group(2)) + (">".equals(hits.group(1)) ? 1 : 0));
    }

    private static <T> Stream<T> streamOf(T @Nullable [] items) {
        return items == null ? Stream.empty() : Arrays.stream(items);
    }
}
