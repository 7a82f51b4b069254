package tadpole.debugger.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EventRelayTest {
    @Test
    @Timeout(60)
    void textIsJoinedUpToTheNextEventAndTheLastOfItIsNotHeldBack() {
        List<String> sent = new ArrayList<>();
        var editor = new Editor();
        editor.connect(new IDebugProtocolClient() {
            @Override
            public void output(OutputEventArguments event) {
                sent.add(event.getOutput());
            }
        });
        var debuggee = new Debuggee(editor);
        var turns = new Turns();
        var relay = new EventRelay(turns, new RunEvents(editor, debuggee, new BreakpointTable(editor, debuggee)));

        relay.printed("Well?");
        relay.typed("draw");
        relay.noted("A note.");
        relay.printed("Level ");
        relay.printed("6.");
        turns.finish();
        turns.run();

        assertThat(sent).containsExactly("Well?draw\n", "A note.\n", "Level 6.");
    }
}
