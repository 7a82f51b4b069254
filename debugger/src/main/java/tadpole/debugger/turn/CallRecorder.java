package tadpole.debugger.turn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.debugger.inspect.FrameTitles;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.CallObserver;
import tadpole.debugger.replay.Replayer;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/**
 * Builds the tree of a turn's calls. Each of the author's calls lies directly under the author's call that led to it, however
 * much of the library came between. Each run of library calls is one folded line, which holds their own tree.
 */
final class CallRecorder extends CallObserver {
    /** A busy turn has tens of thousands of calls, and an opening millions. Past these, the game runs unobserved. */
    private static final int MOST_LIBRARY_CALLS = 100_000;

    private static final int MOST_AUTHORS_CALLS = 20_000;
    private static final int DEEPEST = 100;
    private static final int LEVELS_UNFOLDED = 3;

    private enum Kind {
        AUTHORS,
        LIBRARY,
        RUN_OF_LIBRARY,
        REMARK
    }

    private static final class Node {
        final Kind kind;
        final int depth;
        final List<Node> children = new ArrayList<>();
        TurnLine line;

        /** The author's call, or the root, that this is or that it lies under. */
        Node host = this;

        /** Of a library call, the run that it is in. Of a host, the run that more library calls would join. */
        @Nullable
        Node run;

        /** Of a run, the calls in it. */
        int count;

        Node(Kind kind, int depth, TurnLine line) {
            this.kind = kind;
            this.depth = depth;
            this.line = line;
        }

        Node add(Kind childKind, TurnLine childLine) {
            Node child = new Node(childKind, depth + 1, childLine);
            children.add(child);
            return child;
        }
    }

    private final Replayer replayer;
    private final InspectionTools tools;
    private final FrameTitles titles;
    private final Node root = new Node(Kind.AUTHORS, 0, TurnLine.of(""));
    private final Deque<Node> open = new ArrayDeque<>();
    private final List<TurnLine> cuts = new ArrayList<>();
    private int libraryCalls;
    private int authorsCalls;

    /** How many of the open calls are too deep to be listed. */
    private int unlisted;

    CallRecorder(Replayer replayer) {
        super(replayer.tools().vm());
        this.replayer = replayer;
        tools = replayer.tools();
        titles = new FrameTitles(tools.vm(), tools.sources(), tools.codeNames(), tools.text());
        open.push(root);
    }

    /** Remarks on what was left out come first, where they cannot be missed. */
    List<TurnLine> lines() {
        List<TurnLine> lines = new ArrayList<>(cuts);
        root.children.forEach(child -> lines.add(lineOf(child)));
        return lines.isEmpty() ? List.of(remark("Nothing was called.")) : lines;
    }

    private static TurnLine lineOf(Node node) {
        TurnLine line = node.kind == Kind.RUN_OF_LIBRARY
                ? remark(Counts.of(node.count, "library call") + node.line.text())
                : node.line;
        line = line.withChildren(
                node.children.stream().map(CallRecorder::lineOf).toList());
        boolean leadsOn = node.children.stream().anyMatch(child -> child.kind == Kind.AUTHORS);
        return leadsOn && node.depth < LEVELS_UNFOLDED ? line : line.folded();
    }

    private boolean isLibrary(Method method) {
        SourceLocation start = tools.sources().startOf(method.address());
        return start != null && tools.sources().isLibrary(start.file());
    }

    @Override
    protected boolean wants(Method method) {
        return authorsCalls < MOST_AUTHORS_CALLS && (libraryCalls < MOST_LIBRARY_CALLS || !isLibrary(method));
    }

    @Override
    protected void entered(Moment now, Frame frame) {
        boolean isLibrary = isLibrary(frame.method());
        Node caller = open.element();
        if (unlisted > 0 || caller.depth >= DEEPEST) {
            if (unlisted++ == 0 && caller.children.isEmpty()) {
                caller.add(Kind.REMARK, remark("Deeper calls are left out.").withMoment(now));
                noteCut("Calls more than " + DEEPEST + " deep are left out.", now);
            }
        } else {
            open.push(isLibrary ? addLibraryCall(caller, now, frame) : addAuthorsCall(caller.host, now, frame));
        }
        if (isLibrary && ++libraryCalls == MOST_LIBRARY_CALLS) {
            noteCut("Only the first " + Counts.of(libraryCalls, "library call") + " are listed.", now);
            replayer.refreshTraps();
        } else if (!isLibrary && ++authorsCalls == MOST_AUTHORS_CALLS) {
            noteCut("The list is cut off after " + Counts.of(authorsCalls, "call") + " of your code.", now);
            replayer.refreshTraps();
        }
    }

    private Node addAuthorsCall(Node host, Moment now, Frame frame) {
        host.run = null;
        return host.add(Kind.AUTHORS, lineOf(viewOf(frame), now));
    }

    private Node addLibraryCall(Node caller, Moment now, Frame frame) {
        FrameView view = viewOf(frame);
        Node host = caller.host;
        Node run = host.run;
        if (run == null) {
            run = host.add(Kind.RUN_OF_LIBRARY, remark(", from " + view.name()));
            host.run = run;
        }
        run.count++;
        Node parent = caller.kind == Kind.LIBRARY && run.equals(caller.run) ? caller : run;
        Node call = parent.add(Kind.LIBRARY, lineOf(view, now).withTone(TurnLine.Tone.MINOR));
        call.host = host;
        call.run = run;
        return call;
    }

    private FrameView viewOf(Frame frame) {
        Frame caller = tools.vm().interpreter().stack().callerOf(frame);
        return tools.vm().look(() -> titles.view(0, frame, caller));
    }

    private static TurnLine lineOf(FrameView frame, Moment now) {
        return new TurnLine(frame.title(), TurnLine.Tone.PLAIN, frame.location(), now, List.of(), false);
    }

    private void noteCut(String text, Moment now) {
        if (cuts.stream().noneMatch(cut -> cut.text().equals(text))) {
            cuts.add(remark(text).withMoment(now));
        }
    }

    private static TurnLine remark(String text) {
        return TurnLine.of(text).withTone(TurnLine.Tone.MINOR);
    }

    @Override
    protected void left(long result) {
        if (unlisted > 0) {
            unlisted--;
        } else {
            finish(
                    result == Value.EMPTY
                            ? ", left by an exception"
                            : " → " + tools.vm().look(() -> tools.text().brief(result)));
        }
    }

    /** The game may be stopped on the first line of a call. */
    @Override
    public void reachedPresent(Moment now, Site site) {
        visit(now, site);
    }

    @Override
    public void ended() {
        while (open.size() > 1) {
            finish(", still under way");
        }
    }

    private void finish(String outcome) {
        Node call = open.pop();
        TurnLine line = call.line;
        call.line = new TurnLine(line.text() + outcome, line.tone(), line.source(), line.moment(), List.of(), false);
    }
}
