package tadpole.debugger.session;

import java.util.Queue;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Launch;
import tadpole.debugger.control.Breakpoints;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.Image;

/**
 * What a session's runs share.
 *
 * @param typed input that the game has not asked for yet
 */
record SessionState(
        Image image,
        Launch launch,
        DebugListener listener,
        SourceMap sources,
        Breakpoints breakpoints,
        Mailbox mailbox,
        Queue<String> typed) {}
