package tadpole.debugger.session;

import java.util.List;
import java.util.function.Supplier;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Profiler;
import tadpole.debugger.breakpoints.Breakpoints;
import tadpole.debugger.control.Traps;
import tadpole.debugger.moment.Site;
import tadpole.debugger.profile.CallTree;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Attaches the session's breakpoints and the profiler to a run, and keeps the traps in step with them. */
final class Instruments {
    private final CallStack stack;
    private final Traps traps;
    private final Breakpoints breakpoints;
    private final Supplier<List<BreakpointSpec>> wanted;
    private final CallTree profile;
    private boolean objectsLoaded;

    Instruments(
            CallStack stack,
            Traps traps,
            Breakpoints breakpoints,
            Supplier<List<BreakpointSpec>> wanted,
            CallTree profile) {
        this.stack = stack;
        this.traps = traps;
        this.breakpoints = breakpoints;
        this.wanted = wanted;
        this.profile = profile;
    }

    /** Breakpoints name objects, so they wait for this. */
    void objectsAreLoaded() {
        if (!objectsLoaded) {
            objectsLoaded = true;
            armBreakpoints();
        }
    }

    void armBreakpoints() {
        if (objectsLoaded) {
            breakpoints.replace(wanted.get());
            traps.refresh();
        }
    }

    void startProfile() {
        profile.begin();
        traps.refresh();
    }

    Profiler.Node finishProfile() {
        Profiler.Node root = profile.finish();
        traps.refresh();
        return root;
    }

    void passing(Site site) {
        Frame frame = site.kind() == Site.Kind.TRAP ? stack.innermost() : null;
        if (frame != null) {
            profile.trapped(frame);
        }
    }

    void callsEndedFrom(int depth) {
        profile.closeFrom(depth);
    }
}
