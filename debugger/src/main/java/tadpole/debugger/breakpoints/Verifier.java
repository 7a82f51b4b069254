package tadpole.debugger.breakpoints;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.Designations;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/** Checks a breakpoint against the image alone, so that any thread can do it, whether or not the game runs. */
public final class Verifier {
    private final SourceMap sources;
    private final Names names;
    private final Map<SourceFile, LinePlacer> placers = new ConcurrentHashMap<>();

    /** The names must be indexed already. */
    public Verifier(SourceMap sources, Names names) {
        this.sources = sources;
        this.names = names;
    }

    public BreakpointStatus verify(BreakpointSpec spec) {
        if (spec.trigger() instanceof Trigger.Line line) {
            SourceLocation wanted = line.location();
            try {
                SourceLocation placed = placers.computeIfAbsent(wanted.file(), file -> new LinePlacer(sources, file))
                        .place(wanted);
                return new BreakpointStatus(spec.withTrigger(new Trigger.Line(placed)), "");
            } catch (DebugException refusal) {
                return new BreakpointStatus(spec, String.valueOf(refusal.getMessage()));
            }
        }
        return new BreakpointStatus(spec, problemOf(spec.trigger()));
    }

    private String problemOf(Trigger trigger) {
        if (trigger instanceof Trigger.Call call) {
            int dot = call.name().lastIndexOf('.');
            return dot < 0
                    ? expect(call.name(), Value.FUNCTION, "function")
                    : problemOfMember(call.name().substring(0, dot), call.name().substring(dot + 1));
        } else if (trigger instanceof Trigger.Throw thrown) {
            return expect(thrown.className(), Value.OBJECT, "class");
        } else if (trigger instanceof Trigger.Write write) {
            return problemOfMember(write.object(), write.property());
        }
        return trigger instanceof Trigger.Change change && change.expression().isBlank()
                ? "the expression is empty"
                : "";
    }

    private String problemOfMember(String object, String property) {
        String problem = expect(object, Value.OBJECT, "object");
        return problem.isEmpty() ? expect(property, Value.PROPERTY, "property") : problem;
    }

    private String expect(String name, int tag, String kind) {
        return Value.tag(Designations.valueOf(names, name)) == tag ? "" : "the game has no " + kind + " named " + name;
    }
}
