package tadpole.ui.game;

import tadpole.debugger.Message;
import tadpole.debugger.SourceLocation;

/** What the Game pane has the editor do. Places are as the loaded game names them. */
public interface SourceActions {
    /** The column counts from 1. */
    void select(SourceLocation location, int column, int length);

    void insert(Message.Way way);
}
