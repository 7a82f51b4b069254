package tadpole.debugger.turn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tadpole.debugger.FrameView;
import tadpole.debugger.TurnDetails;
import tadpole.debugger.inspect.FrameTitles;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.replay.CallObserver;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** Builds the tree of a turn's calls. */
final class CallRecorder extends CallObserver {
    private record Open(FrameView frame, Moment moment, List<TurnDetails.Call> callees) {}

    private final InspectionTools tools;
    private final FrameTitles titles;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<TurnDetails.Call> outermost = new ArrayList<>();

    CallRecorder(InspectionTools tools) {
        super(tools.vm());
        this.tools = tools;
        titles = new FrameTitles(tools.vm(), tools.sources(), tools.codeNames(), tools.text());
    }

    List<TurnDetails.Call> outermost() {
        return List.copyOf(outermost);
    }

    @Override
    protected boolean wants(Method method) {
        return true;
    }

    @Override
    protected void entered(Moment now, Frame frame) {
        Frame caller = tools.vm().interpreter().stack().callerOf(frame);
        open.push(new Open(tools.vm().look(() -> titles.view(0, frame, caller)), now, new ArrayList<>()));
    }

    @Override
    protected void left(long result) {
        Open call = open.pop();
        String text = result == Value.EMPTY
                ? null
                : tools.vm().look(() -> tools.text().brief(result));
        (open.isEmpty() ? outermost : open.element().callees())
                .add(new TurnDetails.Call(call.frame(), text, call.moment(), call.callees()));
    }

    @Override
    public void ended() {
        while (!open.isEmpty()) {
            left(Value.EMPTY);
        }
    }
}
