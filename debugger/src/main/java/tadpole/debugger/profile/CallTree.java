package tadpole.debugger.profile;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import tadpole.debugger.Profiler;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.control.Traps;
import tadpole.debugger.inspect.CodeNames;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** Counts and times calls, by trapping the first instruction of every method and hearing when each frame ends. */
public final class CallTree implements Traps.Source {
    /** Deeper calls are counted in their caller, which keeps a runaway recursion's tree small. */
    private static final int DEEPEST = 300;

    private static final class Branch {
        final Map<Integer, Branch> callees = new HashMap<>();
        long calls;
        long nanos;
    }

    private record Open(Branch branch, Method method, int depth, long began) {}

    private final CodeNames codeNames;
    private final SourceMap sources;
    private final LongSupplier nanos;
    private final Deque<Open> open = new ArrayDeque<>();
    private Branch root = new Branch();
    private boolean recording;

    /** {@code nanos} is a clock that runs only while the game does. */
    public CallTree(CodeNames codeNames, SourceMap sources, LongSupplier nanos) {
        this.codeNames = codeNames;
        this.sources = sources;
        this.nanos = nanos;
    }

    /** The traps must be refreshed afterwards, as after {@link #finish}. */
    public void begin() {
        root = new Branch();
        open.clear();
        recording = true;
    }

    public Profiler.Node finish() {
        closeFrom(0);
        recording = false;
        List<Profiler.Node> top = nodesUnder(root);
        return new Profiler.Node(
                "(game)",
                null,
                1,
                top.stream().mapToLong(Profiler.Node::totalNanos).sum(),
                top);
    }

    private List<Profiler.Node> nodesUnder(Branch parent) {
        return parent.callees.entrySet().stream()
                .map(callee -> new Profiler.Node(
                        codeNames.of(callee.getKey()),
                        sources.startOf(callee.getKey()),
                        callee.getValue().calls,
                        callee.getValue().nanos,
                        nodesUnder(callee.getValue())))
                .sorted(Comparator.comparingLong(Profiler.Node::totalNanos).reversed())
                .toList();
    }

    @Override
    public void addTraps(Method method) {
        if (recording) {
            method.trapInstruction(0);
        }
    }

    public void trapped(Frame frame) {
        if (!recording || frame.instruction() != 0) {
            return;
        }
        Open last = open.peek();
        Method method = frame.method();
        if (last != null
                && last.depth() == frame.depth()
                && last.method() == method
                && method.decoded().hasLoopHead(0, frame.offset())) {
            return;
        }
        closeFrom(frame.depth());
        if (open.size() < DEEPEST) {
            Branch caller = open.isEmpty() ? root : open.element().branch();
            Branch branch = caller.callees.computeIfAbsent(method.address(), address -> new Branch());
            branch.calls++;
            open.push(new Open(branch, method, frame.depth(), nanos.getAsLong()));
            frame.reportExit(true);
        }
    }

    /** The calls at this depth and deeper are over. */
    public void closeFrom(int depth) {
        while (!open.isEmpty() && open.element().depth() >= depth) {
            Open call = open.pop();
            call.branch().nanos += nanos.getAsLong() - call.began();
        }
    }
}
